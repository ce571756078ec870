import { expect, test, vi } from "vitest";
import { RoundClock } from "./clock";
import { at } from "./testing";

const clock = new RoundClock({ start: at(8), end: at(18) });
const unixTime = (day: number, hours: number) => new Date(2030, 4, day, hours).getTime() / 1000;
const unixClock = new RoundClock({ start: unixTime(6, 8), end: unixTime(6, 18) });

test("a time is written to the minute, with its day if that is not the first", () => {
  expect([clock.format(at(8, 5) + 59), clock.format(at(25))]).toEqual(["08:05", "01:00 +1 d"]);
});

test("a clock of Unix seconds is read and written in local time", () => {
  expect([unixClock.format(unixTime(6, 9)), unixClock.format(unixTime(7, 9))]).toEqual(["09:00", "May 7 09:00"]);
  expect(unixClock.parse("09:00", unixTime(6, 8))).toBe(unixTime(6, 9));
});

test("a window's open end is left out", () => {
  const windows = [
    { start: 0, end: at(9) },
    { start: at(10), end: at(11) },
    { start: at(12), end: 2 ** 32 },
  ];
  expect(clock.windows(windows)).toBe("by 09:00, 10:00–11:00, from 12:00");
});

test("now is the phone's time of day, or its Unix time", () => {
  vi.setSystemTime(new Date(2030, 4, 6, 9, 0, 30));
  expect(clock.now(at(8))).toBe(at(9) + 30);
  expect(unixClock.now(0)).toBe(unixTime(6, 9) + 30);
});

test.each([
  ["a day's shift, after a report in the evening", at(8), at(18), at(21), "08:55", at(8, 55)],
  ["a shift without an end, after the same", at(8), 2 ** 53, at(21), "08:55", at(8, 55)],
  ["a night shift", at(22), at(30), at(22), "01:00", at(25)],
  ["a night shift, before it begins", at(22), at(30), at(22), "21:30", at(21, 30)],
  ["the second day of a long round", at(8), at(72), at(34), "10:30", at(34, 30)],
  ["a shift from midnight, in the evening", 0, 2 ** 53, 0, "23:00", at(23)],
])("a time of day falls on the round's own day: %s", (_, start, end, expected, typed, time) => {
  expect(new RoundClock({ start, end }).parse(typed, expected)).toBe(time);
});
