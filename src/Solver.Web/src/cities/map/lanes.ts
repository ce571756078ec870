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
  const [a, b, c, d] = curveThrough(route, visit);
  if (activity === "waiting") return a;
  const middle = between(b, c, fraction);
  return between(
    between(between(a, b, fraction), middle, fraction),
    between(middle, between(c, d, fraction), fraction),
    fraction,
  );
}

/** The Bézier curve on which the robot crosses in mid-route. A U-turn swings out far enough to pass the light. */
export function curveThrough(route: Route, visit: Visit): [Crossing, Crossing, Crossing, Crossing] {
  const before = route.visit(visit.step - 1);
  const pull = visit.heading && sameCrossing(before, route.visit(visit.step + 1)) ? 0.42 : 0.18;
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
