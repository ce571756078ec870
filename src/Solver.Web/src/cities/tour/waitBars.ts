import type { Route } from "../route/route";

/** The timeline cuts a tour into this many slices of equal time. */
export const BARS = 120;

/** The seconds that the robot waits in each slice. A wait that spans several slices counts in each for its part. */
export function waitsBySlice(route: Route, slices: number): number[] {
  const sliceSeconds = route.end.arrival / slices;
  const waited = new Array<number>(slices).fill(0);
  for (const { arrival, wait } of route.visits) {
    const green = arrival + wait;
    for (let slice = Math.floor(arrival / sliceSeconds); slice < slices && slice * sliceSeconds < green; slice++) {
      const from = Math.max(arrival, slice * sliceSeconds);
      const until = Math.min(green, (slice + 1) * sliceSeconds);
      waited[slice] = (waited[slice] ?? 0) + until - from;
    }
  }
  return waited;
}

/** An SVG path with a bar for each slice, as tall as the robot waits in it. A slice is 1 wide and at most 1 tall. */
export function waitBars(route: Route): string {
  const waited = waitsBySlice(route, BARS);
  const most = Math.max(1, ...waited);
  return waited.map((wait, bar) => `M${bar + 0.2} 1h.6v${-wait / most}h-.6z`).join("");
}
