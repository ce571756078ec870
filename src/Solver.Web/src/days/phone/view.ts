import type { Answer } from "../../schema";
import { isSameStop, type OpenStop, type VanReport } from "../model";

export type VanOrder = Answer<"VanOrder">;

/** All that a van's link shows. A phone keeps it, so a later release must still read it. */
export type VanView = Answer<"VanView">;

/** The view as it will be once the server has some reports. The times stay the server's last. */
export function withReports(view: VanView, reports: readonly VanReport[]): VanView {
  const undone = new Set(reports.map((report) => report.of));
  return reports.filter(({ id }) => !undone.has(id)).reduce(withReport, view);
}

function withReport(view: VanView, report: VanReport): VanView {
  const onTheRoad = view.state === "outOfService" ? view.state : "onTheRoad";
  switch (report.kind) {
    case "left":
      return { ...view, state: onTheRoad, toLoad: [] };
    case "done":
    case "failed":
      return { ...withOutcome(view, report), state: onTheRoad, toLoad: [] };
    case "undo":
      return withoutOutcome(view, report.of);
    case "break":
      return { ...view, break: null };
    case "back":
      return { ...view, state: view.state === "onTheRoad" ? "back" : view.state };
    case "seen":
      return { ...view, isNew: false, changes: (report.version ?? 0) >= view.version ? null : view.changes };
    default:
      return view;
  }
}

function withOutcome(view: VanView, { id, at, stop: key, reason, proof }: VanReport): VanView {
  const stop = view.open.find((each) => key && isSameStop(each.key, key));
  if (!stop || view.made.some(({ report }) => report === id)) return view;
  const order = view.orders.find((each) => each.id === stop.key.order);
  const site = stop.site ?? (stop.key.kind === "pickup" ? order?.pickup : order?.dropOff) ?? view.start;
  const seconds = (Date.parse(at) - Date.parse(view.midnight)) / 1000;
  const made = {
    key: stop.key,
    site,
    report: id,
    at: seconds,
    planned: stop.planned,
    failure: reason ?? null,
    proof: proof ? { name: null, note: null, photo: null, signature: null, ...proof } : null,
  };
  // Goods that were not taken on cannot be put down.
  const isClosed = (each: OpenStop) => each === stop || (reason != null && each.key.order === stop.key.order);
  const closedBeforeBreak = view.open.slice(0, view.break?.afterStops).filter(isClosed).length;
  return {
    ...view,
    made: [...view.made, made],
    open: view.open.filter((each) => !isClosed(each)),
    break: view.break && { ...view.break, afterStops: view.break.afterStops - closedBeforeBreak },
  };
}

function withoutOutcome(view: VanView, report: string | null | undefined): VanView {
  const made = view.made.find((each) => each.report === report);
  if (!made) return view;
  const { key, site, at, planned } = made;
  const reopened = {
    key,
    site: key.kind === "fetch" ? site : null,
    arrival: at,
    begins: at,
    departure: at,
    planned,
    lateBy: 0,
  };
  return {
    ...view,
    state: view.state === "back" ? "onTheRoad" : view.state,
    made: view.made.filter((each) => each !== made),
    open: [reopened, ...view.open],
    break: view.break && { ...view.break, afterStops: view.break.afterStops + 1 },
  };
}

/** A stop, and if goods are fetched there, those that follow it to fetch more at the same place. */
export function stopsAt(open: readonly OpenStop[], stop: OpenStop): OpenStop[] {
  const isAlike = ({ site }: OpenStop) => site !== null && JSON.stringify(site) === JSON.stringify(stop.site);
  const following = open.slice(open.indexOf(stop) + 1);
  const firstOther = following.findIndex((each) => !isAlike(each));
  return [stop, ...following.slice(0, firstOther < 0 ? undefined : firstOther)];
}
