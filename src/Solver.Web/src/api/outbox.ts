import { signal } from "@preact/signals";
import { useEffect, useMemo } from "preact/hooks";
import { useInterval } from "../ui/hooks";
import { keep, recall } from "../ui/storage";
import { ApiError, postOf, requestJson } from "./http";
import { type ProgressView, progressUrl, type Report } from "./progress";

const RETRY_MILLISECONDS = 3000;
const REFRESH_MILLISECONDS = 20_000;
const PATIENCE_MILLISECONDS = 30_000;
const MOST_AT_ONCE = 500;

/** A courier's reports on their way to the server. They wait in the browser until it has taken them. */
export class Outbox {
  /** The server's last answer. */
  readonly view;
  /** The reports that are not in it yet, oldest first. */
  readonly unsent;
  /** Why the last exchange failed. */
  readonly error = signal<unknown>(undefined);
  /** False if the browser would lose reports in a reload. */
  readonly isKept = signal(true);

  private readonly key;
  private isBusy = false;
  private lastExchange = Date.now();

  constructor(
    private readonly url: string,
    first: ProgressView,
  ) {
    this.key = `unsent.${url}`;
    this.view = signal(first);
    this.unsent = signal(recall<readonly Report[]>(this.key) ?? []);
  }

  send(...reports: Report[]): void {
    if (!this.view.value.canReport) return;
    this.hold([...this.waiting(), ...reports]);
    void this.exchange();
  }

  /** Sends what waits, or now and then asks what others have changed. */
  tick(): void {
    if (this.waiting().length > 0 || this.error.value || Date.now() - this.lastExchange > REFRESH_MILLISECONDS) {
      void this.exchange();
    }
  }

  /** Another tab on the same link may have added or sent some. */
  private waiting(): readonly Report[] {
    return this.isKept.value ? (recall<readonly Report[]>(this.key) ?? []) : this.unsent.value;
  }

  private drop(sent: readonly Report[]): void {
    const waiting = this.waiting();
    const areFirst = JSON.stringify(waiting.slice(0, sent.length)) === JSON.stringify(sent);
    this.hold(areFirst ? waiting.slice(sent.length) : waiting);
  }

  private hold(reports: readonly Report[]): void {
    this.unsent.value = reports;
    this.isKept.value = keep(this.key, reports);
  }

  private async exchange(): Promise<void> {
    if (this.isBusy) return;
    this.isBusy = true;
    this.lastExchange = Date.now();
    const sent = this.waiting().slice(0, MOST_AT_ONCE);
    try {
      const init = { ...(sent.length > 0 && postOf(sent)), signal: AbortSignal.timeout(PATIENCE_MILLISECONDS) };
      this.view.value = await requestJson<ProgressView>(progressUrl(this.url), init);
      keep(progressUrl(this.url), this.view.value);
      this.drop(sent);
      this.error.value = undefined;
    } catch (error) {
      // Reports that the server will never take would hold up all later ones.
      if (error instanceof ApiError && error.status === 400) this.drop(sent);
      this.error.value = error;
    }
    this.isBusy = false;
    if (!this.error.value && this.unsent.value.length > 0) await this.exchange();
  }
}

export function useOutbox(url: string, first: ProgressView): Outbox {
  const outbox = useMemo(() => new Outbox(url, first), [url, first]);
  useInterval(RETRY_MILLISECONDS, () => outbox.tick());
  useEffect(() => {
    const tick = () => outbox.tick();
    tick();
    addEventListener("online", tick);
    return () => removeEventListener("online", tick);
  }, [outbox]);
  return outbox;
}
