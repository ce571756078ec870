import type { Crossing } from "../api/cities";
import { HEADINGS, type Moment, type Route, type Visit } from "../tour/route";

// Up close the robot keeps to the right, so that a street driven both ways shows two lines. Both are in blocks.
const LANE = 0.075;
const STOP_LINE = 0.26;

/** Where the robot is when it has crossed and starts down the street that leaves `from`. */
export function laneStart(from: Visit): Crossing {
  return alongLane(from, from.step === 0 ? 0 : STOP_LINE);
}

/** Where it arrives, and waits, at the end of that street. */
export function laneEnd(route: Route, from: Visit): Crossing {
  return alongLane(from, from.step === route.end.step - 1 ? 1 : 1 - STOP_LINE);
}

export function robotPlace(route: Route, { visit, activity, share }: Moment): Crossing {
  if (activity === "home") return visit;
  if (activity === "driving") return between(laneStart(visit), laneEnd(route, visit), share);
  const stopLine = laneEnd(route, route.visit(visit.step - 1));
  return activity === "waiting" ? stopLine : between(stopLine, laneStart(visit), share);
}

function alongLane(from: Visit, blocks: number): Crossing {
  if (!from.heading) return from;
  const ahead = HEADINGS[from.heading];
  return { x: from.x + ahead.x * blocks + ahead.y * LANE, y: from.y + ahead.y * blocks - ahead.x * LANE };
}

function between(a: Crossing, b: Crossing, share: number): Crossing {
  return { x: a.x + (b.x - a.x) * share, y: a.y + (b.y - a.y) * share };
}
