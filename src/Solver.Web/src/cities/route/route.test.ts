import { expect, test } from "vitest";
import { WALK } from "../testing";
import { Route } from "./route";

const route = new Route(WALK);

test("a walk unpacks into its crossings and times", () => {
  expect(route.visits.map(({ x, y, arrival }) => `${x},${y}@${arrival}`).join(" ")).toBe(
    "1,1@0 1,2@30 1,3@70 2,3@125 2,2@160 2,1@195 1,1@230",
  );
  expect(route.stops.map(({ arrival }) => arrival)).toEqual([70, 125]);
  expect(route.spent).toEqual({ driving: 180, waiting: 25, crossing: 25 });
});

test("a re-planned walk starts at its own time", () => {
  expect(new Route({ ...WALK, startTime: 600 }).end.arrival).toBe(830);
});

test.each([
  [0, 0, "driving", 0],
  [70, 2, "waiting", 0],
  [80, 2, "waiting", 0.5],
  [91, 2, "crossing", 0.2],
  [110, 2, "driving", 0.5],
  [230, 6, "home", 1],
  [999, 6, "home", 1],
])("at second %i the robot is at step %i, %s", (time, step, activity, fraction) => {
  expect(route.momentAt(time)).toEqual({ visit: route.visit(step), activity, fraction });
});

test("the longest waits come first, and a green light is no wait", () => {
  expect(route.longestWaits(5).map(({ wait }) => wait)).toEqual([20, 5]);
  expect(route.longestWaits(1)).toHaveLength(1);
});

test("a step beyond the end is an error", () => {
  expect(() => route.visit(7)).toThrow(RangeError);
});
