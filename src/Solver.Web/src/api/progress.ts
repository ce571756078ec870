import { useInterval, useLoad } from "../ui/hooks";
import { requestJson } from "./http";

const POLL_MILLISECONDS = 1500;

// A stop is a customer's or a job's place in the input. Times are a round's own, and Unix seconds in a city.

export interface Report {
  readonly kind: "delivered" | "failed" | "reopened" | "late" | "restarted" | "starts" | "returns";
  readonly time: number;
  readonly stop?: number | null;
}

export interface Tick {
  readonly stop: number;
  readonly time: number;
  readonly delivered: boolean;
}

export interface UnservedStop {
  readonly stop: number;
  readonly reason: string | null;
}

export interface Progress {
  readonly ticks: readonly Tick[];
  /** Where and when the courier last set out; the start has no stop. */
  readonly departure: { readonly stop: number | null; readonly time: number } | null;
  readonly visits: readonly { readonly stop: number; readonly arrival: number; readonly waiting: number }[];
  /** The stops that the courier set out with, and that no longer fit. */
  readonly dropped: readonly UnservedStop[];
  readonly unassigned: readonly UnservedStop[];
  readonly start: number | null;
  readonly return: number | null;
}

export interface ProgressView {
  readonly isRound: boolean;
  readonly canReport: boolean;
  readonly updatedAt: string | null;
  readonly progress: Progress;
}

export const progressUrl = (url: string) => `${url}/progress`;

/** An input's progress, kept current for its dispatcher. */
export function useProgress(url: string, bestTime: number | null) {
  const loaded = useLoad(`${url} ${bestTime}`, async () =>
    bestTime === null ? undefined : requestJson<ProgressView>(progressUrl(url)),
  );
  useInterval(POLL_MILLISECONDS, () => document.hidden || loaded.retry());
  return loaded;
}
