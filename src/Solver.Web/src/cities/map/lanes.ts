import { type Crossing, sameCrossing } from "../api";
import { HEADINGS, type Moment, type Route, type Visit } from "../route/route";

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

export function robotPlace(route: Route, { visit, activity, fraction }: Moment): Crossing {
  if (activity === "home") return visit;
  if (activity === "driving") return between(laneStart(visit), laneEnd(route, visit), fraction);
  const curve = curveThrough(route, visit);
  return activity === "waiting" ? curve[0] : alongCurve(curve, fraction);
}

/** A cubic Bézier curve. */
type Curve = [start: Crossing, pullIn: Crossing, pullOut: Crossing, end: Crossing];

/** De Casteljau's construction. */
function alongCurve([start, pullIn, pullOut, end]: Curve, fraction: number): Crossing {
  const first = between(start, pullIn, fraction);
  const middle = between(pullIn, pullOut, fraction);
  const last = between(pullOut, end, fraction);
  return between(between(first, middle, fraction), between(middle, last, fraction), fraction);
}

/** The Bézier curve on which the robot crosses in mid-route. A U-turn swings out far enough to pass the light. */
export function curveThrough(route: Route, visit: Visit): Curve {
  const before = route.visit(visit.step - 1);
  const isUTurn = visit.heading && sameCrossing(before, route.visit(visit.step + 1));
  const pull = isUTurn ? 0.42 : 0.18;
  return [
    laneEnd(route, before),
    alongLane(before, 1 - STOP_LINE + pull),
    alongLane(visit, STOP_LINE - pull),
    laneStart(visit),
  ];
}

function alongLane(from: Visit, blocks: number): Crossing {
  if (!from.heading) return from;
  const ahead = HEADINGS[from.heading];
  return { x: from.x + ahead.x * blocks + ahead.y * LANE, y: from.y + ahead.y * blocks - ahead.x * LANE };
}

function between(a: Crossing, b: Crossing, fraction: number): Crossing {
  return { x: a.x + (b.x - a.x) * fraction, y: a.y + (b.y - a.y) * fraction };
}
