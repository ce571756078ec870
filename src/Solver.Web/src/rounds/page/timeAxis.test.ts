import { expect, test } from "vitest";
import { at } from "../testing";
import { timeAxis } from "./timeAxis";

test("marks fall on round times, and a time beyond the axis lies at its end", () => {
  const { marks, fractionAt } = timeAxis([at(11, 10), at(8, 20)]);
  expect(marks).toEqual([at(8), at(9), at(10), at(11)]);
  expect([0, at(9), at(20)].map(fractionAt)).toEqual([0, 0.25, 1]);
});

test("a single time has one mark, and a month no more than six", () => {
  expect(timeAxis([at(8)]).marks).toEqual([at(8)]);
  expect(timeAxis([0, at(24 * 30)]).marks).toHaveLength(6);
});
