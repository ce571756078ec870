import { signal } from "@preact/signals";
import { useEffect, useMemo } from "preact/hooks";
import { ApiError } from "./http";
import { getHistory, getJob, type Improvement, type Input, isActive, type Job, jobUrl } from "./jobs";

const RETRY_MILLISECONDS = 2000;

/** A job that keeps itself current from the server's events, and reconnects when they break off. */
export class LiveJob {
  readonly job = signal<Job | undefined>(undefined);
  /** Each input's improvements, oldest first. */
  readonly history = signal<readonly Improvement[]>([]);
  readonly error = signal<unknown>(undefined);
  /** The deadline on this browser's clock, which may differ from the server's. */
  private deadline = 0;
  private events: EventSource | undefined;
  private retry: ReturnType<typeof setTimeout> | undefined;

  constructor(readonly id: string) {}

  get secondsLeft(): number {
    return Math.max(0, (this.deadline - Date.now()) / 1000);
  }

  connect(): void {
    this.close();
    const events = new EventSource(`${jobUrl(this.id)}/events`);
    this.events = events;
    events.addEventListener("job", ({ data }) => this.takeJob(JSON.parse(data) as Job));
    events.addEventListener("input", ({ data }) => this.takeInput(JSON.parse(data) as Input));
    events.addEventListener("tour", ({ data }) => this.takeTours([JSON.parse(data) as Improvement]));
    events.addEventListener("deleted", () => void this.recover());
    events.addEventListener("error", () => void this.recover());
  }

  close(): void {
    this.events?.close();
    this.events = undefined;
    clearTimeout(this.retry);
  }

  private takeJob(job: Job): void {
    this.deadline = Date.now() + job.secondsLeft * 1000;
    this.job.value = job;
    this.error.value = undefined;
    if (!isActive(job)) this.close();
    getHistory(this.id).then(
      (tours) => this.takeTours(tours),
      (error: unknown) => {
        this.error.value = error;
      },
    );
  }

  private takeInput(input: Input): void {
    const job = this.job.value;
    if (!job) return;
    const inputs = [...job.inputs.filter(({ number }) => number !== input.number), input];
    this.job.value = { ...job, inputs: inputs.sort((a, b) => a.number - b.number) };
  }

  private takeTours(tours: readonly Improvement[]): void {
    const keyOf = (tour: Improvement) => `${tour.input}/${tour.unassigned}/${tour.time}`;
    const all = new Map([...this.history.value, ...tours].map((tour) => [keyOf(tour), tour]));
    this.history.value = [...all.values()].sort((a, b) => b.time - a.time);
  }

  /** A broken stream does not say why it broke, so a plain request asks. */
  private async recover(): Promise<void> {
    const broken = this.events;
    broken?.close();
    try {
      await getJob(this.id);
    } catch (error) {
      this.error.value = error;
      if (error instanceof ApiError && error.status >= 400 && error.status < 500) {
        this.job.value = undefined;
        return;
      }
    }
    if (this.events === broken) this.retry = setTimeout(() => this.connect(), RETRY_MILLISECONDS);
  }
}

export function useLiveJob(id: string): LiveJob {
  const live = useMemo(() => new LiveJob(id), [id]);
  useEffect(() => {
    live.connect();
    return () => live.close();
  }, [live]);
  return live;
}
