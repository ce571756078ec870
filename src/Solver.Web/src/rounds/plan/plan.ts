import type { PlannedVisit, Progress } from "../../dispatch/api";
import type { Naming } from "../../dispatch/labels";
import type { Message } from "../../http";
import type { Stop, TimeWindow } from "../../stops";
import { translate } from "../../text/messages";
import type { Round } from "../api";
import { RoundClock } from "../clock";
import { roundText } from "../words";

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
  readonly tickedAt?: number;
  /** Its planned times, if it is still to be driven to. */
  readonly visit?: Visit;
  readonly reason?: string | null;
  readonly reasonMessage?: Message | null;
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
export class Plan implements Naming {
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
      ({ stop, time, delivered }): Entry => ({
        ...at(stop),
        state: delivered ? "delivered" : "failed",
        tickedAt: time,
      }),
    );
    let left = this.departure;
    const visitOf = ({ stop, arrival, waiting }: PlannedVisit): Visit | undefined => {
      if (arrival === null) return undefined;
      const { service, windows } = at(stop);
      const begin = arrival + waiting;
      const visit = { setOut: left, arrival, begin, end: begin + service, slack: slackOf(windows, begin) };
      left = visit.end;
      return visit;
    };
    const planned = progress.visits.map(
      (each): Entry => ({ ...at(each.stop), state: "planned", visit: visitOf(each) }),
    );
    const dropped = progress.dropped.map(
      (each): Entry => ({
        ...at(each.stop),
        state: "dropped",
        reason: each.reason,
        reasonMessage: each.reasonMessage,
        visit: visitOf(each),
      }),
    );
    this.entries = [
      ...[...done, ...planned].map((entry, place) => ({ ...entry, number: place + 1 })),
      ...dropped,
      ...progress.unassigned.map(
        ({ stop, reason, reasonMessage }): Entry => ({ ...at(stop), state: "unassigned", reason, reasonMessage }),
      ),
    ];
  }

  get title(): string {
    return this.round.courier ?? this.round.name;
  }

  /** When the courier last set out, or is to. */
  get departure(): number {
    return this.progress.departure?.time ?? this.round.shift.start;
  }

  /** The stop that the courier is heading for. */
  get next(): Entry | undefined {
    return this.ahead[0];
  }

  /** The stops still to be driven to, in their order. */
  get ahead(): Entry[] {
    return this.those("planned", "dropped");
  }

  /** When the plan expects the next tick. */
  get expected(): number {
    return Math.max(this.departure, this.next?.visit?.end ?? 0);
  }

  /** The stops that the courier set out with, in the order of driving. */
  get onBoard(): Entry[] {
    return this.those("delivered", "failed", "planned", "dropped");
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
    return this.those("planned")
      .filter((entry) => slack(entry) < TIGHT_SECONDS)
      .sort((a, b) => slack(a) - slack(b));
  }

  /** This moment, on the round's clock. */
  now(): number {
    return this.clock.now(this.expected);
  }

  nameOfStop(stop: number): string | undefined {
    return this.round.stops[stop]?.name;
  }

  formatTime(time: number): string {
    return this.clock.format(time);
  }

  those(...states: StopState[]): Entry[] {
    return this.entries.filter(({ state }) => states.includes(state));
  }
}

function slackOf(windows: readonly TimeWindow[], begin: number): number | undefined {
  const ends = windows.filter(({ start, end }) => start <= begin && begin <= end).map(({ end }) => end);
  return ends.length > 0 ? Math.max(...ends) - begin : undefined;
}

/** Why a stop is left out or will be late, in the chosen language. */
export function reasonOf({ state, reason, reasonMessage }: Entry): string | undefined {
  if (state !== "dropped" && state !== "unassigned") return undefined;
  return reason ? translate(reason, reasonMessage) : roundText().round.gaveWay;
}

/** When a stop was ticked off, or when the courier is to arrive. */
export const timeOf = ({ tickedAt, visit }: Entry) => tickedAt ?? visit?.arrival;
