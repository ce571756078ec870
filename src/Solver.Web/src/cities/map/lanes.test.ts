import { expect, test } from "vitest";
import { Route } from "../route/route";
import { WALK } from "../testing";
import { laneEnd, laneStart, robotPlace } from "./lanes";

const route = new Route(WALK);
const placeAt = (time: number) => robotPlace(route, route.momentAt(time));

test("the robot keeps to the right", () => {
  // Rows count downwards, so the right of a street to the east is a higher row.
  expect(laneStart(route.visit(1)).x).toBeGreaterThan(1);
  expect(laneStart(route.visit(2)).y).toBeLessThan(3);
  expect(laneStart(route.visit(3)).x).toBeLessThan(2);
});

test("it waits before the light, where its street ends", () => {
  expect(placeAt(80)).toEqual(laneEnd(route, route.visit(1)));
  expect(placeAt(80).y).toBeCloseTo(2.74);
});

test("it never jumps", () => {
  for (let time = 0; time < 230; time += 0.25) {
    const here = placeAt(time);
    const next = placeAt(time + 0.25);
    expect(Math.hypot(next.x - here.x, next.y - here.y)).toBeLessThan(0.08);
  }
});
