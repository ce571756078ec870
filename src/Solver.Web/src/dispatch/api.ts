import { ApiError, postOf, requestJson } from "../http";

const ID_BYTES = 12;

// A stop is named by its place in the input, from 0. Times are seconds on the input's clock, which its kind defines.

export interface Report {
  readonly id?: string;
  readonly kind: "delivered" | "failed" | "reopened" | "late" | "restarted" | "starts" | "returns" | "undone";
  readonly time: number;
  readonly stop?: number | null;
  /** A report that was made later overrides one that was made earlier. */
  readonly madeAt?: number;
  /** The ids of the reports that an undo or a restart takes back. */
  readonly undoes?: readonly string[] | null;
}

/** What a courier says, before the outbox gives it an id and its place among the others. */
export type Statement = Omit<Report, "id" | "madeAt">;

export interface Tick {
  readonly stop: number;
  readonly time: number;
  readonly delivered: boolean;
}

export interface PlannedVisit {
  readonly stop: number;
  /** Null if there is no way there, or the phone has reopened the stop and not yet heard from the server. */
  readonly arrival: number | null;
  readonly waiting: number;
}

export interface UnservedStop {
  readonly stop: number;
  readonly reason: string | null;
}

export interface Progress {
  readonly ticks: readonly Tick[];
  /** Where and when the courier last set out; the start has no stop. */
  readonly departure: { readonly stop: number | null; readonly time: number } | null;
  readonly visits: readonly PlannedVisit[];
  /** The stops that the courier set out with, and that no longer fit. It drives to them last. */
  readonly dropped: readonly (PlannedVisit & UnservedStop)[];
  readonly unassigned: readonly UnservedStop[];
  /** Every stop of the plan, ticked or not. */
  readonly order: readonly number[];
  readonly start: number | null;
  /** Until the courier sets out: the latest start that brings it back as early. */
  readonly latestStart: number | null;
  readonly return: number | null;
}

export interface ProgressView {
  /** The kind of problem. Only `kindOf` reads this and `isRound`. */
  readonly kind?: string;
  readonly isRound: boolean;
  readonly canReport: boolean;
  readonly updatedAt: string | null;
  readonly progress: Progress;
  /** The reports in force, oldest first. */
  readonly standing: readonly Report[];
  readonly isReplanning: boolean;
  /** The same for every link to this input. */
  readonly inputKey: string;
}

/** One event of an input's log: a report, or a plan with its order. */
export interface RecordEntry {
  readonly recordedAt: string;
  readonly stands: boolean;
  readonly report: Report | null;
  readonly order: readonly number[] | null;
  readonly isReplan: boolean;
}

export const progressUrl = (url: string) => `${url}/progress`;

/** A page over plain HTTP has no `crypto.randomUUID`. */
export function newReportId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(ID_BYTES));
  return [...bytes].map((byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** A captive portal may answer 200, which must not pass for the server's receipt. */
function checked(view: ProgressView | null): ProgressView {
  if (typeof view?.inputKey !== "string") throw new ApiError(0);
  return view;
}

export async function getProgress(url: string, signal?: AbortSignal): Promise<ProgressView> {
  return checked(await requestJson(progressUrl(url), { signal }));
}

export async function sendReports(url: string, reports: readonly Report[], signal?: AbortSignal) {
  return checked(await requestJson(progressUrl(url), { ...postOf(reports), signal }));
}

export const getRecord = (url: string) => requestJson<RecordEntry[]>(`${url}/record`);
