import { ApiError, refusal, request, requestJson } from "./http";

export type JobState = "queued" | "running" | "finished" | "cancelled";

/** One input of a job. Tour times are seconds. */
export interface Input {
  readonly number: number;
  readonly name: string;
  readonly outputName: string;
  readonly state: "queued" | "running" | "finished" | "failed";
  readonly rows: number | null;
  readonly columns: number | null;
  readonly customers: number | null;
  /** Set exactly if it is a delivery round. */
  readonly periods: number | null;
  /** The jobs of a round that its best tour leaves out. */
  readonly unassigned: number;
  readonly firstTime: number | null;
  readonly bestTime: number | null;
  readonly lowerBound: number | null;
  readonly proven: boolean;
  readonly error: string | null;
}

interface JobHead {
  readonly id: string;
  readonly state: JobState;
  readonly createdAt: string;
  readonly deadline: string;
  readonly endedAt: string | null;
}

export interface Job extends JobHead {
  readonly secondsLeft: number;
  readonly error: string | null;
  readonly workers: number;
  readonly setAside: readonly { readonly name: string; readonly reason: string }[];
  readonly inputs: readonly Input[];
}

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
  readonly elapsedSeconds: number;
}

export interface Accepted {
  readonly id: string;
  /** One line for each file that was passed over as no input. */
  readonly notices: readonly string[];
}

export const isActive = (job: JobHead) => job.state === "queued" || job.state === "running";

/** The share of the first tour's time that the best one saves. */
export const gainOf = ({ firstTime, bestTime }: Input) =>
  bestTime === null ? null : firstTime ? 1 - bestTime / firstTime : 0;

export const jobUrl = (id: string) => `api/jobs/${id}`;
export const tourUrl = (id: string, number: number) => `${jobUrl(id)}/inputs/${number}/tour`;
export const getJobs = (page: number) => requestJson<JobPage>(`api/jobs?page=${page}&pageSize=8`);
export const getJob = (id: string) => requestJson<Job>(jobUrl(id));
export const getHistory = (id: string) => requestJson<Improvement[]>(`${jobUrl(id)}/history`);
export const cancelJob = (id: string) => request(`${jobUrl(id)}/cancel`, { method: "POST" });
export const deleteJob = (id: string) => request(jobUrl(id), { method: "DELETE" });

export function extendJob(id: string, seconds: number): Promise<Response> {
  return request(`${jobUrl(id)}/extend?time=${seconds}s`, { method: "POST" });
}

/** Uploads one job. It uses XMLHttpRequest because fetch does not tell how much has been sent. */
export function submitJob(
  files: readonly File[],
  seconds: number,
  onProgress?: (share: number) => void,
): Promise<Accepted> {
  const form = new FormData();
  for (const file of files) form.append("files", file, file.name);
  return new Promise((resolve, reject) => {
    const upload = new XMLHttpRequest();
    upload.open("POST", `api/jobs?time=${seconds}s`);
    upload.upload.onprogress = ({ loaded, total }) => onProgress?.(loaded / total);
    upload.onerror = () => reject(new ApiError(0));
    upload.onload = () => {
      if (upload.status === 202) resolve(JSON.parse(upload.responseText) as Accepted);
      else reject(refusal(upload.status, upload.responseText));
    };
    upload.send(form);
  });
}
