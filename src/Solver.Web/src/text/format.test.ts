import { afterEach, expect, test } from "vitest";
import { bytes, count, dayAndMinute, duration, localStamp, minutes, percent, stopwatch } from "./format";
import { language } from "./language";

afterEach(() => {
  language.value = "en";
});

test.each([
  [0, "0 s"],
  [59.6, "1 min"],
  [387, "6 min 27 s"],
  [3605, "1 h"],
  [6_793_635, "78 d 15 h"],
])("%d seconds last %s", (span, written) => {
  expect(duration(span)).toBe(written);
});

test.each([
  [0, "00:00"],
  [387.9, "06:27"],
  [3723, "1:02:03"],
  [6_793_635, "78 d 15:07:15"],
])("a stopwatch shows %d seconds as %s", (span, written) => {
  expect(stopwatch(span)).toBe(written);
});

test("a plan's spans are rounded to the minute", () => {
  expect([29, 30, 3690].map(minutes)).toEqual(["0 min", "1 min", "1 h 2 min"]);
});

test("no file that holds anything has 0 kB", () => {
  expect([1, 1_250_000, 3e9].map(bytes)).toEqual(["1 kB", "1.3 MB", "3.0 GB"]);
});

test("numbers are grouped, and fractions are written as percentages", () => {
  expect([count(1_234_567.4), percent(0.1234), percent(0.5, 0)]).toEqual(["1,234,567", "12.3%", "50%"]);
});

test("dates are in local time", () => {
  const date = new Date(2030, 4, 6, 8, 1, 2);
  expect([localStamp(date), dayAndMinute(date)]).toEqual(["2030-05-06T08:01:02", "May 6 08:01"]);
});

test("units follow the language", () => {
  language.value = "zh-CN";
  expect(duration(387)).toBe("6 分钟 27 秒");
});
