import { forget, keep, keysUnder, recall } from "../../storage";
import type { Report } from "../api";
import { idOf } from "../standing";

/** A report that the server has not taken. */
export interface Unsent {
  readonly report: Report;
  /** What it says, in the courier's words. It outlives the input's addresses when a link is revoked. */
  readonly label: string;
  /** Reports are sent in the order of this. */
  readonly turn: number;
  /** Why the server will never take it, once it has said so. */
  readonly refusal?: string;
}

/**
 * The unsent reports of one input, whichever link they were made with. Each has a key of its own in the browser's
 * storage, so two tabs cannot overwrite each other's.
 */
export class UnsentReports {
  private readonly prefix;
  /** Those that the browser would not store, by id. */
  private readonly inMemory = new Map<string, Unsent>();

  constructor(inputKey: string) {
    this.prefix = `report.${inputKey}.`;
  }

  /** The reports that were made with a link, even if it opens nothing any more. */
  static ofLink(url: string): UnsentReports {
    const reports = new UnsentReports(recall<string>(`input.${url}`) ?? url);
    reports.takeOverFromRelease11(url);
    return reports;
  }

  /** The reports of the input that a link opens. */
  static open(url: string, inputKey: string): UnsentReports {
    keep(`input.${url}`, inputKey);
    const reports = new UnsentReports(inputKey);
    reports.takeOverFromRelease11(url);
    return reports;
  }

  /** False if a reload would lose some. */
  get areKept(): boolean {
    return this.inMemory.size === 0;
  }

  all(): Unsent[] {
    const stored = keysUnder(this.prefix).flatMap((key) => recall<Unsent>(key) ?? []);
    return [...stored, ...this.inMemory.values()].sort((a, b) => a.turn - b.turn);
  }

  add(report: Report, label: string): void {
    this.put({ report, label, turn: (this.all().at(-1)?.turn ?? 0) + 1 });
  }

  put(unsent: Unsent): void {
    const id = idOf(unsent.report);
    this.remove(unsent);
    if (!keep(this.prefix + id, unsent)) this.inMemory.set(id, unsent);
  }

  remove({ report }: Unsent): void {
    forget(this.prefix + idOf(report));
    this.inMemory.delete(idOf(report));
  }

  /** That release kept one list for each link. */
  private takeOverFromRelease11(url: string): void {
    const key = `unsent.${url}`;
    for (const report of recall<readonly Report[]>(key) ?? []) this.add(report, idOf(report));
    if (this.areKept) forget(key);
  }
}
