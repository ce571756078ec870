import { signal } from "@preact/signals";
import { useEffect, useMemo } from "preact/hooks";
import { isMissing } from "../http";
import { getJob, isActive, type Job } from "./api";

const ACTIVE_MILLISECONDS = 400;
/** An ended job can still be reopened, deleted, or get the rest of a slow upload. */
const RESTING_MILLISECONDS = 2000;
/** A job with many inputs is a long answer, so it is asked for less often. */
const MILLISECONDS_PER_INPUT = 3;
/** A connection can die without a word. */
const PATIENCE_MILLISECONDS = 30_000;

/**
 * A job that keeps itself current while its tab is in view. It polls, because an event stream holds a connection, and
 * over HTTP/1.1 a browser has only six to a server for all its tabs together.
 */
export class LiveJob {
  readonly job = signal<Job | undefined>(undefined);
  readonly error = signal<unknown>(undefined);
  /** The deadline on this browser's clock, which may differ from the server's. */
  private deadline = 0;
  /** The last answer without its clock. One that is the same draws nothing anew. */
  private lastAnswer = "";
  private isFollowing = false;
  private asking: AbortController | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(readonly id: string) {}

  get secondsLeft(): number {
    return Math.max(0, (this.deadline - Date.now()) / 1000);
  }

  /** Starts polling, and returns the function that ends it. */
  follow(): () => void {
    const onVisibilityChange = () => document.hidden || this.refresh();
    document.addEventListener("visibilitychange", onVisibilityChange);
    this.isFollowing = true;
    void this.refresh();
    return () => {
      document.removeEventListener("visibilitychange", onVisibilityChange);
      this.isFollowing = false;
      this.interrupt();
    };
  }

  /** Asks at once, in the place of any request under way. It never fails: a failure goes to `error`. */
  async refresh(): Promise<void> {
    if (!this.isFollowing) return;
    this.interrupt();
    const asking = new AbortController();
    this.asking = asking;
    this.timer = setTimeout(() => asking.abort(), PATIENCE_MILLISECONDS);
    const answer = await getJob(this.id, asking.signal).then(
      (job) => ({ job, error: undefined }),
      (error: unknown) => ({ job: undefined, error }),
    );
    if (this.asking !== asking) return;

    clearTimeout(this.timer);
    this.error.value = answer.error;
    if (answer.job) this.take(answer.job);
    if (isMissing(answer.error)) this.take(undefined);
    this.timer = setTimeout(() => document.hidden || this.refresh(), pauseAfter(answer.job));
  }

  private interrupt(): void {
    clearTimeout(this.timer);
    this.asking?.abort();
    this.asking = undefined;
  }

  private take(job: Job | undefined): void {
    const answer = JSON.stringify({ ...job, secondsLeft: 0 });
    if (answer === this.lastAnswer) return;
    this.lastAnswer = answer;
    this.deadline = Date.now() + (job?.secondsLeft ?? 0) * 1000;
    this.job.value = job;
  }
}

function pauseAfter(job: Job | undefined): number {
  const least = job && isActive(job) ? ACTIVE_MILLISECONDS : RESTING_MILLISECONDS;
  return least + MILLISECONDS_PER_INPUT * (job?.inputs.length ?? 0);
}

export function useLiveJob(id: string): LiveJob {
  const live = useMemo(() => new LiveJob(id), [id]);
  useEffect(() => live.follow(), [live]);
  return live;
}
