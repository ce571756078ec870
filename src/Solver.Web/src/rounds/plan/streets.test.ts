import { expect, test } from "vitest";
import type { Stop } from "../../stops";
import type { Round } from "../api";
import { lineThrough, onMap } from "./streets";

const point = (longitude: number) => ({ longitude, latitude: 50 });
const stops = [point(1), null, point(3)].map((location) => ({ location }) as Stop);
const round = { start: point(0), end: null, stops } as unknown as Round;

test("places without coordinates are passed over, and so is one that repeats", () => {
  expect(onMap(round, ["start", 0, 1, 0, 2, "end"])).toEqual(["start", 0, 2]);
});

test("a leg follows its streets where they are known, and is straight elsewhere", () => {
  const streets = new Map([
    ["0>2", [point(1.5), point(2.5)]],
    ["0>start", [point(9)]],
  ]);

  expect(lineThrough(round, ["start", 0, 2], streets)).toEqual([0, 1, 1.5, 2.5, 3].map(point));
});
