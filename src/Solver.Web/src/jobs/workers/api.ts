import { requestJson } from "../../http";

export interface RunningPass {
  readonly jobId: string;
  readonly input: number;
  readonly name: string;
  readonly threads: number;
}

export interface Worker {
  readonly name: string;
  /** Null for version 1.0, which does not say. */
  readonly version: string | null;
  readonly threads: number;
  readonly memoryBytes: number;
  readonly secondsSinceSeen: number;
  readonly setAsideReason: string | null;
  readonly passes: readonly RunningPass[];
}

export const getWorkers = () => requestJson<Worker[]>("api/workers");
