import { ApiError, postOf, requestJson } from "../http";
import type { Answer, Sent } from "../schema";

const ID_BYTES = 12;

// A stop is named by its place in the input, from 0. Times are seconds on the input's clock, which its kind defines.

export type Report = Sent<"Report">;

/** What a courier says, before the outbox gives it an id and its place among the others. */
export type Statement = Omit<Report, "id" | "madeAt">;

/** The arrival is also null if the phone has reopened the stop, and has not yet heard from the server. */
export type PlannedVisit = Omit<Answer<"PlannedVisit">, "arrival"> & { readonly arrival: number | null };

export type Progress = Omit<Answer<"Progress">, "visits"> & { readonly visits: readonly PlannedVisit[] };

/** The server's answer, to which the phone adds the reports that it has not sent yet. */
export type ProgressView = Omit<Answer<"ProgressView">, "progress" | "standing"> & {
  readonly progress: Progress;
  readonly standing: readonly Report[];
};

/** One event of an input's log: a report, or a plan with its order. */
export type RecordEntry = Answer<"RecordEntry">;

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
