import type { Progress, Report } from "../api/progress";
import type { Round, Stop, TimeWindow } from "../api/rounds";
import { RoundClock } from "./clock";

/** A window is tight if service begins less than this before it closes. */
const TIGHT_SECONDS = 15 * 60;

export type StopState = "delivered" | "failed" | "planned" | "dropped" | "unassigned";

/** One stop as it stands. */
export interface Entry extends Stop {
  /** Its place in the input. */
  readonly index: number;
  readonly state: StopState;
  /** Its place in the order of driving, from 1, if it is done or planned. */
  readonly number?: number;
  /** When it was ticked off, or when the courier is to arrive. */
  readonly time?: number;
  readonly visit?: Visit;
  readonly reason?: string | null;
}

export interface Visit {
  /** When the courier sets out for it. */
  readonly setOut: number;
  readonly arrival: number;
  readonly begin: number;
  readonly end: number;
  /** The seconds by which service could begin later, if a window limits that. */
  readonly slack: number | undefined;
}

/** A round with its progress. */
export class Plan {
  readonly clock: RoundClock;
  /** Done, then planned, then dropped, then unassigned. */
  readonly entries: readonly Entry[];

  constructor(
    readonly round: Round,
    readonly progress: Progress,
  ) {
    this.clock = new RoundClock(round.shift);
    const at = (index: number) => ({ ...(round.stops[index] as Stop), index });
    const done = progress.ticks.map(
      ({ stop, time, delivered }): Entry => ({ ...at(stop), state: delivered ? "delivered" : "failed", time }),
    );
    let left = this.departure;
    const planned = progress.visits.map(({ stop, arrival, waiting }): Entry => {
      const [begin, { service, windows }] = [arrival + waiting, at(stop)];
      const visit = { setOut: left, arrival, begin, end: begin + service, slack: slackOf(windows, begin) };
      left = visit.end;
      return { ...at(stop), state: "planned", time: arrival, visit };
    });
    this.entries = [
      ...[...done, ...planned].map((entry, place) => ({ ...entry, number: place + 1 })),
      ...progress.dropped.map(({ stop, reason }): Entry => ({ ...at(stop), state: "dropped", reason })),
      ...progress.unassigned.map(({ stop, reason }): Entry => ({ ...at(stop), state: "unassigned", reason })),
    ];
  }

  get title(): string {
    return this.round.courier ?? this.round.name;
  }

  /** When the courier last set out, or is to. */
  get departure(): number {
    return this.progress.departure?.time ?? this.round.shift.start;
  }

  /** How many stops the courier set out with. */
  get loaded(): number {
    return this.entries.length - this.progress.unassigned.length;
  }

  get hasMap(): boolean {
    return this.entries.some(({ location }) => location);
  }

  /** The planned stops with a tight window, the tightest first. */
  get tight(): Entry[] {
    const slack = ({ visit }: Entry) => visit?.slack ?? Infinity;
    return this.entries.filter((entry) => slack(entry) < TIGHT_SECONDS).sort((a, b) => slack(a) - slack(b));
  }

  those(...states: StopState[]): Entry[] {
    return this.entries.filter(({ state }) => states.includes(state));
  }
}

function slackOf(windows: readonly TimeWindow[], begin: number): number | undefined {
  const ends = windows.filter(({ start, end }) => start <= begin && begin <= end).map(({ end }) => end);
  return ends.length > 0 ? Math.max(...ends) - begin : undefined;
}

/** The progress as far as a phone can tell before the server has planned anew: the order and the times stay. */
export function afterReport(progress: Progress, { kind, time, stop = null }: Report): Progress {
  if (kind === "late") return { ...progress, departure: { stop, time } };
  if (stop === null) return progress;
  const without = <T extends { stop: number }>(list: readonly T[]) => list.filter((each) => each.stop !== stop);
  const [ticks, visits, dropped] = [without(progress.ticks), without(progress.visits), without(progress.dropped)];
  if (kind !== "reopened") {
    const tick = { stop, time, delivered: kind === "delivered" };
    return {
      ...progress,
      ticks: [...ticks, tick],
      visits,
      dropped,
      unassigned: without(progress.unassigned),
      departure: { stop, time },
    };
  }
  const departure = { stop: ticks.at(-1)?.stop ?? null, time };
  return { ...progress, ticks, visits: [{ stop, arrival: time, waiting: 0 }, ...visits], dropped, departure };
}
