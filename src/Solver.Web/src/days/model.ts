import type { Answer, Sent } from "../schema";

// The parts of a day, as the server has them. All times are seconds from the day's midnight.

/** A message with its English text. */
export type Said = Answer<"Message">;

export type Site = Answer<"Site">;

export type OrderStop = Answer<"OrderStop">;

export const DIMENSIONS = ["weight", "volume", "pieces"] as const;
export type Dimension = (typeof DIMENSIONS)[number];
/** Kilograms, cubic metres and pieces. */
export type Load = Answer<"Load">;

export type Order = Answer<"Order">;

export type Van = Answer<"Van">;

export const GOALS = ["leastCost", "earliestReturn"] as const;

export type DayTerms = Answer<"DayTerms">;

export type StopKind = Answer<"StopKind">;

export type StopKey = Answer<"StopKey">;

export type OpenStop = Answer<"OpenStop">;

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
export type FailureReason = Answer<"FailureReason">;

export type Proof = Sent<"Proof">;

export type MadeStop = Answer<"MadeStop">;

/** A phone always says when it happened. */
export type VanReport = Sent<"VanReport"> & { readonly at: string };

/** What a driver says, before the outbox gives it an id and a time. */
export type Telling = Omit<VanReport, "id" | "at">;

export const isSameStop = (one: StopKey, other: StopKey) => one.order === other.order && one.kind === other.kind;

export const stopId = ({ order, kind }: StopKey) => `${order} ${kind}`;

/** Where a stop of an order is, and what a driver needs there. */
export function doorOf(order: Pick<Order, "pickup" | "dropOff">, stop: Pick<OpenStop, "key" | "site">): OrderStop {
  const own = stop.key.kind === "fetch" ? null : order[stop.key.kind];
  const site = stop.site ?? { name: "", location: { latitude: 0, longitude: 0 }, address: null };
  return own ?? { ...site, phone: null, note: null, service: 0, windows: [] };
}

/** The stop that completes an order. Every order has one. */
export const lastDoorOf = (order: Pick<Order, "pickup" | "dropOff">) => (order.dropOff ?? order.pickup) as OrderStop;

/** An order's number, with the name of the stop that completes it. */
export const titleOf = (order: Order) => `${order.number} ${lastDoorOf(order).name}`;

export const homeOf = (van: Van) => (van.endsAtLastStop ? null : (van.end ?? van.start));

/** Each once, by its name and place. */
export function distinctSites(sites: readonly (Site | null)[]): Site[] {
  const known = sites.filter((site) => site !== null);
  const keyOf = ({ name, location }: Site) => `${name} ${location.latitude} ${location.longitude}`;
  return [...new Map(known.map((site) => [keyOf(site), site])).values()];
}
