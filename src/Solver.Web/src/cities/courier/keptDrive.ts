import type { ProgressView, Report, Statement } from "../../dispatch/api";
import { idOf, isTick } from "../../dispatch/standing";
import { type City, type Crossing, sameCrossing, type Walk } from "../api";
import { Route } from "../route/route";

/** What a courier has done so far; the browser keeps it, and the server all but the walk. */
export interface KeptDrive {
  /** The tour's second 0, in milliseconds since 1970. */
  readonly start: number;
  /** The walk being driven. It is kept so that a better tour does not reorder a drive that is under way. */
  readonly walk: Walk;
  /** The customers served before this walk was planned. */
  readonly earlier: readonly Crossing[];
  /** Those ticked off on this walk, in the order of ticking. */
  readonly ticked: readonly Crossing[];
}

/** The stops that are done, by their places in the input. */
const stopsOf = ({ customers }: City, { earlier, ticked }: KeptDrive) =>
  [...earlier, ...ticked].map((at) => customers.findIndex((customer) => sameCrossing(customer, at)));

/** The time of the last standing report of a kind, in Unix seconds. */
const reportedTime = (standing: readonly Report[], kind: Report["kind"]) =>
  standing.findLast((report) => report.kind === kind)?.time;

/** What the server must hear, for its standing reports to say what the phone shows. `now` is in Unix seconds. */
export function statementsFor(city: City, shown: KeptDrive, standing: readonly Report[], now: number): Statement[] {
  const done = stopsOf(city, shown);
  const ticks = standing.filter(isTick);
  const undoes = ticks.filter(({ stop }) => !done.includes(stop ?? -1)).map(idOf);
  const untold = done.filter((stop) => !ticks.some((tick) => tick.stop === stop));
  const start = Math.floor(shown.start / 1000);
  const times: Statement[] = [
    { kind: "starts", time: start },
    { kind: "returns", time: start + new Route(shown.walk).end.arrival },
  ];
  const undoing: Statement[] = undoes.length > 0 ? [{ kind: "undone", time: now, undoes }] : [];
  const deliveries = untold.map((stop): Statement => ({ kind: "delivered", stop, time: now }));
  const changedTimes = times.filter(({ kind, time }) => reportedTime(standing, kind) !== time);
  return [...undoing, ...deliveries, ...changedTimes];
}

/** Takes over the server's ticks. The walk stays, unless a stop that it has left behind is open again. */
export function adopt(city: City, own: KeptDrive, best: Walk, view: ProgressView): KeptDrive {
  const done = view.progress.ticks.flatMap(({ stop }) => city.customers[stop] ?? []);
  const isAmong = (places: readonly Crossing[]) => (at: Crossing) => places.some((other) => sameCrossing(other, at));
  const { walk, earlier } = own.earlier.every(isAmong(done)) ? own : { walk: best, earlier: [] };
  const reportedStart = reportedTime(view.standing, "starts");
  const start = reportedStart === undefined ? own.start : reportedStart * 1000;
  return { start, walk, earlier, ticked: done.filter((at) => !isAmong(earlier)(at)) };
}
