import { computed, signal } from "@preact/signals";
import { ApiError } from "../../http";
import { keep, recall } from "../../storage";
import { getProgress, newReportId, type ProgressView, progressUrl, type Statement, sendReports } from "../api";
import { madeAtOf, withUnsent } from "../standing";
import { type Unsent, UnsentReports } from "./unsent";

/** A re-plan searches for a second, so it is not done sooner. */
const REPLAN_MILLISECONDS = 1500;
const RETRY_MILLISECONDS = 3000;
const REFRESH_MILLISECONDS = 20_000;
const PATIENCE_MILLISECONDS = 30_000;
/** Reports in one request; the server takes 500. */
const MOST_AT_ONCE = 100;

/** A courier's reports on their way to the server. They wait in the browser until it has taken them. */
export class Outbox {
  /** Why the last exchange failed. */
  readonly error = signal<unknown>(undefined);
  /** False if the browser would lose reports in a reload. */
  readonly isKept = signal(true);
  /** The reports that wait, oldest first. */
  readonly unsent = computed(() => this.held.value.filter(({ refusal }) => refusal === undefined));
  /** The reports that the server will never take. They stay until the courier has seen them. */
  readonly refused = computed(() => this.held.value.filter(({ refusal }) => refusal !== undefined));
  /** The server's last answer, with the reports that are not in it yet. */
  readonly view = computed(() =>
    withUnsent(
      this.answer.value,
      this.unsent.value.map(({ report }) => report),
    ),
  );

  private readonly answer;
  private readonly held = signal<readonly Unsent[]>([]);
  private readonly reports;
  private isBusy = false;
  /** Set when several reports were refused together, to find the bad one, until none waits any more. */
  private sendsSingly = false;
  /** On a clock that the phone's owner cannot set. */
  private lastExchange = performance.now();

  constructor(
    private readonly url: string,
    first: ProgressView,
  ) {
    this.answer = signal(first);
    this.reports = UnsentReports.open(url, first.inputKey);
    this.readReports();
  }

  /** Keeps a report, sends it as soon as it can, and gives its id. `now` is on the input's clock. */
  send(statement: Statement, now: number, label: string): string {
    const id = newReportId();
    if (!this.answer.value.canReport) return id;
    // It overrides all that the courier has seen, even if a clock was wrong.
    const madeAt = Math.max(now, ...this.view.value.standing.map((report) => madeAtOf(report) + 1));
    this.reports.add({ ...statement, id, madeAt }, label);
    this.readReports();
    void this.exchange();
    return id;
  }

  dismiss(refused: Unsent): void {
    this.reports.remove(refused);
    this.readReports();
  }

  /** Sends what waits, asks for a re-plan's result, or now and then asks what others have changed. */
  look(): void {
    if (performance.now() - this.lastExchange >= this.pause()) void this.exchange();
  }

  /** Takes over what another tab has added, sent or heard. */
  readOtherTabs(): void {
    const stored = recall<ProgressView>(progressUrl(this.url));
    if (stored?.inputKey === this.answer.value.inputKey) this.answer.value = stored;
    this.readReports();
  }

  /** Sends what waits, or else asks for the progress. It never fails: a failure goes to `error`. */
  async exchange(): Promise<void> {
    if (this.isBusy) return;
    this.isBusy = true;
    const sent = this.unsent.value.slice(0, this.sendsSingly ? 1 : MOST_AT_ONCE);
    try {
      await this.deliver(sent);
      this.error.value = undefined;
    } catch (error) {
      this.error.value = this.canCarryOnAfter(error, sent) ? undefined : error;
    }
    this.readReports();
    this.isBusy = false;
    this.lastExchange = performance.now();
    this.sendsSingly &&= this.unsent.value.length > 0;
    if (!this.error.value && this.unsent.value.length > 0) await this.exchange();
  }

  private async deliver(sent: readonly Unsent[]): Promise<void> {
    const patience = AbortSignal.timeout(PATIENCE_MILLISECONDS);
    const reports = sent.map(({ report }) => report);
    const answer = await (sent.length > 0 ? sendReports(this.url, reports, patience) : getProgress(this.url, patience));
    keep(progressUrl(this.url), answer);
    this.answer.value = answer;
    for (const each of sent) this.reports.remove(each);
  }

  /** One bad report must neither hold up the others nor take them with it. */
  private canCarryOnAfter(error: unknown, sent: readonly Unsent[]): boolean {
    const [first] = sent;
    if (!(error instanceof ApiError) || !first) return false;
    const isRefused = error.code === "badReport";
    if (sent.length > 1 && (isRefused || error.status === 413)) {
      this.sendsSingly = true;
      return true;
    }
    if (isRefused) this.reports.put({ ...first, refusal: error.message });
    return isRefused;
  }

  /** The milliseconds from one exchange to the next. */
  private pause(): number {
    const error = this.error.value;
    if (error) {
      const askedSeconds = error instanceof ApiError ? error.retryAfterSeconds : 0;
      return Math.max(RETRY_MILLISECONDS, 1000 * askedSeconds);
    }
    if (this.unsent.value.length > 0) return 0;
    return this.answer.value.isReplanning ? REPLAN_MILLISECONDS : REFRESH_MILLISECONDS;
  }

  private readReports(): void {
    // A read-only link to the same input leaves the reports of the courier's link alone.
    this.held.value = this.answer.value.canReport ? this.reports.all() : [];
    if (!this.reports.areKept) this.isKept.value = false;
  }
}
