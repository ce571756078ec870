import { request, requestBlob, requestJson } from "../http";
import type { Answer } from "../schema";
import { translate } from "../text/messages";

export type JobState = Answer<"JobState">;

/** One input of a job. Tour times are seconds. */
export type Input = Answer<"InputView">;

export type Job = Answer<"JobView">;

/** The error of a job or an input, in the chosen language. */
export const errorOf = ({ error, errorMessage }: Job | Input) => error && translate(error, errorMessage);

export type JobSummary = Answer<"JobSummary">;

export type JobPage = Answer<"JobPage">;

/** A tour that became its input's best. */
export type Improvement = Answer<"Improvement">;

export const isActive = (job: Job) => job.state === "queued" || job.state === "running";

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
export function comparableFinds<Find extends Pick<Improvement, "time" | "unassigned">>(
  finds: readonly Find[],
  firstTime: number | null,
): Find[] {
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
export const getJobs = (query: string) => requestJson<JobPage>(`api/jobs?${query}`);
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
  const archive = await requestBlob("api/examples.zip");
  return new File([archive], "examples.zip");
}
