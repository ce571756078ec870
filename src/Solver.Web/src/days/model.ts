import type { Message } from "../http";
import type { Coordinates, TimeWindow } from "../stops";

// The parts of a day, as the server has them. All times are seconds from the day's midnight.

/** A message with its English text. */
export type Said = Message & { readonly text: string };

export interface Site {
  readonly name: string;
  readonly location: Coordinates;
  readonly address?: string | null;
}

export interface OrderStop extends Site {
  readonly phone?: string | null;
  readonly note?: string | null;
  /** Seconds. */
  readonly service: number;
  readonly windows: readonly TimeWindow[];
}

export const DIMENSIONS = ["weight", "volume", "pieces"] as const;
export type Dimension = (typeof DIMENSIONS)[number];
/** Kilograms, cubic metres and pieces. */
export type Load = Readonly<Record<Dimension, number>>;

export interface Order {
  readonly id: number;
  readonly number: string;
  readonly pickup: OrderStop | null;
  readonly dropOff: OrderStop | null;
  readonly load: Load;
  readonly skills: readonly string[];
  readonly priority: number;
  readonly pinnedTo: number | null;
}

export interface Van {
  /** 0 until it has one. */
  readonly id: number;
  readonly name: string;
  readonly start: Site;
  /** Null for its start. */
  readonly end: Site | null;
  readonly endsAtLastStop: boolean;
  readonly shift: TimeWindow;
  /** Null is no limit. */
  readonly capacity: Readonly<Record<Dimension, number | null>>;
  readonly break: { readonly seconds: number; readonly window: TimeWindow } | null;
  readonly skills: readonly string[];
  readonly prices: { readonly fixed: number; readonly perHour: number; readonly perKm: number };
  readonly mostStops: number | null;
  readonly phone: string | null;
}

export const GOALS = ["leastCost", "earliestReturn"] as const;
export type Goal = (typeof GOALS)[number];

export interface DayTerms {
  readonly name: string;
  readonly date: string;
  readonly timeZone: string;
  readonly goal: Goal;
  /** The router's; null for estimates. */
  readonly profile: string | null;
  readonly speed: number;
  readonly traffic: readonly { readonly from: number; readonly factor: number }[];
}

export type StopKind = "dropOff" | "pickup" | "fetch";

export interface StopKey {
  readonly order: number;
  readonly kind: StopKind;
}

export interface OpenStop {
  readonly key: StopKey;
  /** Where goods are fetched. Any other stop is in its order. */
  readonly site: Site | null;
  readonly arrival: number;
  readonly begins: number;
  readonly departure: number;
  readonly planned: number | null;
  readonly lateBy: number;
}

export const FAILURE_REASONS = [
  "nobodyThere",
  "refused",
  "wrongAddress",
  "noAccess",
  "damaged",
  "goodsMissing",
  "outOfTime",
  "other",
] as const;
export type FailureReason = (typeof FAILURE_REASONS)[number];

export interface Proof {
  readonly name?: string | null;
  readonly note?: string | null;
  /** The ids of pictures. */
  readonly photo?: string | null;
  readonly signature?: string | null;
}

export interface MadeStop {
  readonly key: StopKey;
  readonly site: Site;
  /** The id of its report. */
  readonly report: string;
  readonly at: number;
  readonly planned: number | null;
  readonly failure: FailureReason | null;
  readonly proof: Proof | null;
}

export interface TimedBreak {
  readonly time: TimeWindow;
  readonly afterStops: number;
}

export type VanState = "atStart" | "onTheRoad" | "back" | "outOfService";

export interface VanReport {
  readonly id: string;
  readonly kind: "left" | "done" | "failed" | "delayed" | "break" | "back" | "seen" | "undo";
  readonly at: string;
  readonly stop?: StopKey | null;
  readonly reason?: FailureReason | null;
  readonly proof?: Proof | null;
  readonly loaded?: readonly number[] | null;
  readonly minutes?: number | null;
  readonly version?: number | null;
  readonly of?: string | null;
}

export const isSameStop = (one: StopKey, other: StopKey) => one.order === other.order && one.kind === other.kind;

export const stopId = ({ order, kind }: StopKey) => `${order} ${kind}`;

/** Where a stop of an order is, and what a driver needs there. */
export function doorOf(order: Pick<Order, "pickup" | "dropOff">, stop: Pick<OpenStop, "key" | "site">): OrderStop {
  const own = stop.key.kind === "fetch" ? null : order[stop.key.kind];
  return own ?? { name: "", location: { latitude: 0, longitude: 0 }, ...stop.site, service: 0, windows: [] };
}

/** The stop that completes an order. Every order has one. */
export const lastDoorOf = (order: Pick<Order, "pickup" | "dropOff">) => (order.dropOff ?? order.pickup) as OrderStop;

export const homeOf = (van: Van) => (van.endsAtLastStop ? null : (van.end ?? van.start));

/** Each once, by its name and place. */
export function distinctSites(sites: readonly (Site | null)[]): Site[] {
  const known = sites.filter((site) => site !== null);
  const keyOf = ({ name, location }: Site) => `${name} ${location.latitude} ${location.longitude}`;
  return [...new Map(known.map((site) => [keyOf(site), site])).values()];
}
