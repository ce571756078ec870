import { requestJson } from "../../http";
import type { Answer } from "../../schema";

export type Worker = Answer<"WorkerView">;

export const getWorkers = () => requestJson<Worker[]>("api/workers");
