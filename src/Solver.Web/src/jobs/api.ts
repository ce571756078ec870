import { type Message, request, requestJson } from "../http";
import { translate } from "../text/messages";

export type JobState = "queued" | "running" | "finished" | "cancelled";

/** The kind of an input's failure; see the server's `InputFailure`. */
export type Failure = "illegal" | "incomplete" | "givenUp" | "noTour";

/** One input of a job. Tour times are seconds. */
export interface Input {
  readonly number: number;
  readonly name: string;
  readonly outputName: string;
  readonly state: "queued" | "running" | "finished" | "failed";
  readonly rows: number | null;
  readonly columns: number | null;
  readonly customers: number | null;
  /** The kind of problem; null until the file has been read. Only `kindOf` reads it. */
  readonly kind?: string | null;
  /** How many spans of the day have travel times of their own, in a kind that has such spans. */
  readonly periods: number | null;
  /** How many stops its best solution leaves out. */
  readonly unassigned: number;
  readonly firstTime: number | null;
  readonly bestTime: number | null;
  /** Whether these two, and the times in its history, are costs and not seconds. */
  readonly timeIsCost?: boolean;
  readonly lowerBound: number | null;
  readonly proven: boolean;
  readonly error: string | null;
  readonly errorMessage?: Message | null;
  readonly failure: Failure | null;
  /** How many passes of the search have ended on it. */
  readonly passes: number;
}

interface JobHead {
  readonly id: string;
  readonly state: JobState;
  readonly createdAt: string;
  readonly deadline: string;
  readonly endedAt: string | null;
}

interface SetAsideWorker {
  readonly name: string;
  readonly reason: string;
  readonly reasonMessage?: Message;
}

export interface Job extends JobHead {
  readonly secondsLeft: number;
  /** Whether more inputs may still arrive. */
  readonly uploading: boolean;
  /** The times in which it stood still, between an end and more time. */
  readonly pauses: readonly { readonly endedAt: string; readonly reopenedAt: string }[];
  readonly error: string | null;
  readonly errorMessage?: Message | null;
  readonly workers: number;
  readonly setAside: readonly SetAsideWorker[];
  readonly inputs: readonly Input[];
}

/** The error of a job or an input, in the chosen language. */
export const errorOf = ({ error, errorMessage }: Job | Input) => error && translate(error, errorMessage);

export interface JobSummary extends JobHead {
  readonly firstName: string | null;
  readonly inputCount: number;
  readonly solvedCount: number;
  readonly provenCount: number;
  readonly failedCount: number;
}

export interface JobPage {
  readonly jobs: readonly JobSummary[];
  readonly pageSize: number;
  readonly total: number;
}

/** A tour that became its input's best. */
export interface Improvement {
  readonly input: number;
  readonly time: number;
  readonly unassigned: number;
  readonly foundAt: string;
}

export const isActive = (job: JobHead) => job.state === "queued" || job.state === "running";

/** Whether more time could give an input a tour, or a better one. */
export const canImprove = ({ proven, failure }: Input) => !proven && failure !== "illegal" && failure !== "incomplete";

/** How long a job has run by a moment in Unix milliseconds. The times in which it stood still do not count. */
export function secondsRunUntil(job: Job, moment: number): number {
  let milliseconds = moment - Date.parse(job.createdAt);
  for (const { endedAt, reopenedAt } of job.pauses) {
    const pauseEnd = Math.min(moment, Date.parse(reopenedAt));
    milliseconds -= Math.max(0, pauseEnd - Date.parse(endedAt));
  }
  return milliseconds / 1000;
}

/** The fraction of the first tour's time that the best one saves. */
export function gainOf({ firstTime, bestTime }: Input): number | null {
  if (bestTime === null) return null;
  return firstTime ? 1 - bestTime / firstTime : 0;
}

/** The finds that compare with the best by their times: those since its `firstTime` last started again. */
export function comparableFinds<Find extends Improvement>(finds: readonly Find[], firstTime: number | null): Find[] {
  const startsAgain = (find: Find, earlier: Find | undefined) =>
    !earlier || find.unassigned !== earlier.unassigned || find.time > earlier.time;
  const latest = finds.slice(finds.findLastIndex((find, place) => startsAgain(find, finds[place - 1])));
  // A large city's stopgap is so slow that it would flatten the rest of a chart.
  return latest.filter((find) => find.time <= (firstTime ?? find.time));
}

export const jobUrl = (id: string) => `api/jobs/${id}`;
/** The address under which the routes of one input lie. A link opens the same routes under `linkUrl`. */
export const inputUrl = (job: string, input: string | number) => `api/jobs/${job}/inputs/${input}/map`;
export const solutionUrl = (id: string, number: number) => `${jobUrl(id)}/inputs/${number}/tour`;
export const getJobs = (page: number) => requestJson<JobPage>(`api/jobs?page=${page}&pageSize=8`);
export const getJob = (id: string, signal: AbortSignal) => requestJson<Job>(jobUrl(id), { signal });
export const getHistory = (id: string, number: number) =>
  requestJson<Improvement[]>(`${jobUrl(id)}/inputs/${number}/history`);
export const cancelJob = (id: string) => request(`${jobUrl(id)}/cancel`, { method: "POST" });
export const deleteJob = (id: string) => request(jobUrl(id), { method: "DELETE" });

export function extendJob(id: string, seconds: number): Promise<Response> {
  return request(`${jobUrl(id)}/extend?time=${seconds}s`, { method: "POST" });
}

/** The inputs behind "Try an example". */
export async function getExamples(): Promise<File> {
  const response = await request("api/examples.zip");
  return new File([await response.blob()], "examples.zip");
}
