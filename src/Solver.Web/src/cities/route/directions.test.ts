import { expect, test } from "vitest";
import { WALK } from "../testing";
import { legsOf } from "./directions";
import { Route } from "./route";

test("straight streets merge, and a wait at a stop counts towards the run that leaves it", () => {
  const legs = legsOf(new Route(WALK));
  const written = legs.map(({ runs }) => runs.map(({ heading, blocks, wait }) => `${heading}${blocks} wait ${wait}`));
  expect(written).toEqual([["E2 wait 5"], ["S1 wait 20"], ["W2 wait 0", "N1 wait 0"]]);
});

test("a walk that starts at a stop has a first leg without runs", () => {
  expect(legsOf(new Route({ ...WALK, stops: [0] }))[0]?.runs).toEqual([]);
});
