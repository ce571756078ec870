import type { Heading, Route, Visit } from "./route";

/** Streets driven one after another in one direction. */
export interface Run {
  readonly heading: Heading;
  blocks: number;
  /** Seconds at red lights, from the run's first crossing up to but not including its last. */
  wait: number;
  to: Visit;
}

/** The way from one stop to the next; the last leg leads to the depot. */
export interface Leg {
  readonly from: Visit;
  readonly to: Visit;
  readonly runs: readonly Run[];
}

export function legsOf(route: Route): Leg[] {
  return [...route.stops, route.end].map((to, index) => {
    const from = route.stops[index - 1] ?? route.visit(0);
    return { from, to, runs: runsBetween(route, from, to) };
  });
}

function runsBetween(route: Route, from: Visit, to: Visit): Run[] {
  const runs: Run[] = [];
  for (const { step, heading, wait } of route.visits.slice(from.step, to.step)) {
    const next = route.visit(step + 1);
    const run = runs.at(-1);
    if (run && run.heading === heading) {
      run.blocks++;
      run.wait += wait;
      run.to = next;
    } else if (heading) {
      runs.push({ heading, blocks: 1, wait, to: next });
    }
  }
  return runs;
}
