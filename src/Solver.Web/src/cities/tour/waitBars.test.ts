import { expect, test } from "vitest";
import { Route } from "../route/route";
import { WALK } from "../testing";
import { waitsBySlice } from "./waitBars";

test("a wait that spans two slices counts in each for its part", () => {
  // Each slice is 46 s long. The robot waits from 30 to 35, and from 80 to 100.
  const route = new Route({ ...WALK, waits: [0, 5, 20, 0, 0, 0, 0], crossTimes: [0, 15, 0, 0, 5, 5, 0] });
  expect(waitsBySlice(route, 5)).toEqual([5, 12, 8, 0, 0]);
});
