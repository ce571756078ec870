import { type City, type Crossing, sameCrossing, type Walk } from "../../../api/cities";
import type { Report, Progress as Stored } from "../../../api/progress";
import { Route } from "../../../tour/route";

/** What a courier has done so far; the browser keeps it, and the server all but the walk. */
export interface Progress {
  /** The tour's second 0, in milliseconds since 1970. */
  readonly start: number;
  /** The walk being driven. It is kept so that a better tour does not reorder a round that is under way. */
  readonly walk: Walk;
  /** The customers served before this walk was planned. */
  readonly earlier: readonly Crossing[];
  /** Those ticked off on this walk, in the order of ticking. */
  readonly ticked: readonly Crossing[];
}

const stopsOf = ({ customers }: City, { earlier, ticked }: Progress) =>
  [...earlier, ...ticked].map((at) => customers.findIndex((customer) => sameCrossing(customer, at)));

/** What the server must hear of a change. */
export function reportsBetween(city: City, before: Progress, after: Progress): Report[] {
  const [was, is] = [stopsOf(city, before), stopsOf(city, after)];
  const [time, start] = [Math.floor(Date.now() / 1000), Math.floor(after.start / 1000)];
  return [
    ...was.filter((stop) => !is.includes(stop)).map((stop): Report => ({ kind: "reopened", stop, time })),
    ...is.filter((stop) => !was.includes(stop)).map((stop): Report => ({ kind: "delivered", stop, time })),
    { kind: "starts", time: start },
    { kind: "returns", time: start + new Route(after.walk).end.arrival },
  ];
}

/** Takes over the server's ticks. The walk stays, unless a stop that it has left behind is open again. */
export function adopt(city: City, own: Progress, best: Walk, stored: Stored): Progress {
  const done = stored.ticks.flatMap(({ stop }) => city.customers[stop] ?? []);
  const isAmong = (places: readonly Crossing[]) => (at: Crossing) => places.some((other) => sameCrossing(other, at));
  const { walk, earlier } = own.earlier.every(isAmong(done)) ? own : { walk: best, earlier: [] };
  const start = stored.start === null ? own.start : stored.start * 1000;
  return { start, walk, earlier, ticked: done.filter((at) => !isAmong(earlier)(at)) };
}
