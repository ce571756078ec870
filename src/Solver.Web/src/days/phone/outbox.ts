import { computed, signal } from "@preact/signals";
import { del, get, set } from "idb-keyval";
import { ApiError, isDeadLink, postOf, request, requestJson } from "../../http";
import type { Answer } from "../../schema";
import { forget, keep, keysUnder, recall } from "../../storage";
import { DAY } from "../../text/time";
import type { Said, Telling, VanReport } from "../model";
import { newId } from "../newId";
import { type VanView, withReports } from "./view";

const MOST_REPORTS_AT_ONCE = 100;
/** A weak signal neither answers nor fails. */
const PATIENCE_MILLISECONDS = 15_000;
const PICTURE_PATIENCE_MILLISECONDS = 90_000;

/** A report that the phone is not done with. Each has a key of its own in storage, so two tabs lose none. */
export interface Entry {
  readonly report: VanReport;
  /** What the driver knows it as. */
  readonly label: string;
  /** Orders the entries, also if the phone's clock is set back. */
  readonly turn: number;
  /** Whether the server has it, and only its pictures are still to send. */
  readonly isSent?: boolean;
  /** Why the server will never take it, or one of its pictures. */
  readonly refusal?: Said;
}

const picturesOf = ({ proof }: VanReport) => [proof?.photo, proof?.signature].filter((id) => typeof id === "string");

/** One van's view and reports, kept on the phone and sent whenever the server can be reached. */
export class VanOutbox {
  readonly entries = signal<readonly Entry[]>([]);
  readonly error = signal<unknown>(undefined);
  /** False once the phone has refused to store something. */
  readonly isKept = signal(true);
  private readonly served = signal<VanView | undefined>(undefined);
  /** What the driver sees. */
  readonly view = computed(() => this.served.value && withReports(this.served.value, this.unsent()));
  /** What the phone has refused to store. */
  private readonly unkept = new Map<string, Entry>();
  private readonly pictures = new Map<string, Blob>();
  private exchanging: "no" | "yes" | "again" = "no";
  private isSendingPictures = false;

  constructor(private readonly token: string) {
    this.served.value = recall<VanView>(this.viewKey);
    this.reload();
  }

  get isDead(): boolean {
    return isDeadLink(this.error.value);
  }

  private get url(): string {
    return `api/vans/${this.token}`;
  }

  private get viewKey(): string {
    return `van.view.${this.token}`;
  }

  private get prefix(): string {
    return `van.report.${this.served.value?.key}.`;
  }

  /** Keeps a picture for a report that is to name it, and gives its id. */
  async keepPicture(picture: Blob): Promise<string> {
    const id = newId();
    this.pictures.set(id, picture);
    await set(id, picture).catch(() => {
      this.isKept.value = false;
    });
    return id;
  }

  /** Gives the report's id. */
  add(report: Telling, label: string): string {
    this.reload();
    const turn = Math.max(Date.now(), ...this.entries.value.map((entry) => entry.turn + 1));
    const id = newId();
    this.store({ report: { ...report, id, at: new Date().toISOString() }, label, turn });
    void this.exchange();
    return id;
  }

  remove({ report }: Entry): void {
    forget(this.prefix + report.id);
    this.unkept.delete(report.id);
    for (const picture of picturesOf(report)) {
      this.pictures.delete(picture);
      del(picture).catch(() => undefined);
    }
    this.reload();
  }

  /** Sends what is unsent, and fetches the latest view. One exchange is under way at a time. */
  async exchange(): Promise<void> {
    const isUnderWay = this.exchanging !== "no";
    this.exchanging = isUnderWay ? "again" : "yes";
    if (isUnderWay) return;
    try {
      do {
        this.exchanging = "yes";
        await this.exchangeOnce();
      } while (this.exchanging !== "yes" || this.unsent().length > 0);
      this.error.value = undefined;
      void this.sendPictures();
    } catch (failure) {
      this.error.value = failure;
      // Customers' addresses do not stay behind. Unsent reports wait for the van's next link.
      if (this.isDead) forget(this.viewKey);
    } finally {
      this.exchanging = "no";
    }
  }

  private unsent(): VanReport[] {
    return this.entries.value.filter(({ isSent, refusal }) => !isSent && !refusal).map(({ report }) => report);
  }

  private async exchangeOnce(): Promise<void> {
    this.reload();
    const reports = this.unsent().slice(0, MOST_REPORTS_AT_ONCE);
    const signal = AbortSignal.timeout(PATIENCE_MILLISECONDS);
    const { view, refused } =
      reports.length > 0
        ? await requestJson<Answer<"ReportResult">>(`${this.url}/reports`, { ...postOf(reports), signal })
        : { view: await requestJson<VanView>(this.url, { signal }), refused: [] };
    this.served.value = view;
    keep(this.viewKey, view);
    const sent = new Set(reports.map(({ id }) => id));
    for (const entry of this.entries.value.filter(({ report }) => sent.has(report.id))) {
      const refusal = refused.find(({ id }) => id === entry.report.id)?.why;
      if (refusal || picturesOf(entry.report).length > 0) this.store({ ...entry, isSent: true, refusal });
      else this.remove(entry);
    }
    this.reload();
  }

  /** Pictures go apart from the reports, which a slow one must not hold up. */
  private async sendPictures(): Promise<void> {
    if (this.isSendingPictures) return;
    this.isSendingPictures = true;
    for (const entry of this.entries.value.filter(({ isSent, refusal }) => isSent && !refusal)) {
      try {
        for (const id of picturesOf(entry.report)) await this.sendPicture(id);
        this.remove(entry);
      } catch (failure) {
        // Anything but the server's own word may pass, and is tried again with the next exchange.
        if (!(failure instanceof ApiError && failure.code === "refused" && failure.coded)) break;
        // A report that was undone needs its pictures no more.
        if (failure.coded.code === "picture.unnamed") this.remove(entry);
        else this.store({ ...entry, refusal: { ...failure.coded, text: failure.message } });
      }
    }
    this.isSendingPictures = false;
  }

  private async sendPicture(id: string): Promise<void> {
    // Another tab may have sent it already.
    const body = this.pictures.get(id) ?? (await get<Blob>(id));
    const signal = AbortSignal.timeout(PICTURE_PATIENCE_MILLISECONDS);
    if (body) await request(`${this.url}/pictures/${id}`, { method: "PUT", body, signal });
  }

  private store(entry: Entry): void {
    const { id } = entry.report;
    if (keep(this.prefix + id, entry)) {
      // An older copy in memory would hide this one.
      this.unkept.delete(id);
    } else {
      this.unkept.set(id, entry);
      this.isKept.value = false;
    }
    this.reload();
  }

  private reload(): void {
    const kept = keysUnder(this.prefix).flatMap((key) => recall<Entry>(key) ?? []);
    const byId = new Map([...kept.map((entry) => [entry.report.id, entry] as const), ...this.unkept]);
    this.entries.value = [...byId.values()].sort((one, other) => one.turn - other.turn);
  }
}

/** Forgets the routes of days whose links have expired, with their customers' addresses. */
export function forgetOldViews(now: number): void {
  const lifeMilliseconds = 8 * DAY * 1000;
  for (const key of keysUnder("van.view.")) {
    if (Date.parse(recall<VanView>(key)?.midnight ?? "") + lifeMilliseconds < now) forget(key);
  }
}
