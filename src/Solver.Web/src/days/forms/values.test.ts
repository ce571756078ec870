import { expect, test } from "vitest";
import { DAY, HOUR } from "../../text/time";
import { NO_END } from "../figures";
import { windowOf } from "./values";

const byDay = { start: 8 * HOUR, end: 16 * HOUR };
const byNight = { start: 22 * HOUR, end: DAY + 6 * HOUR };

test.each([
  ["09:00", "12:30", byDay, { start: 9 * HOUR, end: 12.5 * HOUR }],
  ["", "12:00", byDay, { start: 0, end: 12 * HOUR }],
  ["07:00", "", byDay, { start: 7 * HOUR, end: NO_END }],
  ["23:00", "01:00", byNight, { start: 23 * HOUR, end: DAY + HOUR }],
  ["", "", byDay, null],
])("%s to %s is read on the day's clock", (from, until, hours, window) => {
  expect(windowOf(from, until, hours)).toEqual(window);
});

test("a window whose fields were not touched keeps its seconds and its day", () => {
  const before = { start: DAY + 9 * HOUR + 30, end: DAY + 10 * HOUR };
  expect(windowOf("09:00", "10:00", byDay, before)).toBe(before);
});
