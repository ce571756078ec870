import { expect, test } from "vitest";
import { canImprove, comparableFinds, gainOf, type Input, type Job, secondsRunUntil } from "./api";

const stamp = (second: number) => new Date(second * 1000).toISOString();
const input = (fields: Partial<Input>) => ({ proven: false, failure: null, ...fields }) as Input;

test.each([
  [5, 5],
  [30, 10],
  [70, 20],
])("by second %i, a job that stood still from 10 to 60 has run %i", (second, run) => {
  const job = { createdAt: stamp(0), pauses: [{ endedAt: stamp(10), reopenedAt: stamp(60) }] } as unknown as Job;
  expect(secondsRunUntil(job, second * 1000)).toBe(run);
});

test.each([
  [200, 150, 0.25],
  [0, 0, 0],
  [null, null, null],
])("from %s to %s is a gain of %s", (firstTime, bestTime, gain) => {
  expect(gainOf(input({ firstTime, bestTime }))).toBe(gain);
});

test.each([
  ["all that serve as many", [0, 0, 0], [9, 8, 8], [9, 8, 8]],
  ["those since one served more", [1, 0, 0], [9, 8, 7], [8, 7]],
  ["those since one served higher priorities at a greater cost", [1, 1, 1], [5, 8, 7], [8, 7]],
  ["those after a stopgap", [0, 0, 0], [90, 8, 7], [8, 7]],
  ["none before there is one", [], [], []],
])("the finds that compare are %s", (_, unassigned, times, comparable) => {
  const finds = times.map((time, place) => ({ input: 1, time, unassigned: unassigned[place] ?? 0, foundAt: "" }));
  expect(comparableFinds(finds, comparable[0] ?? null).map(({ time }) => time)).toEqual(comparable);
});

test("more time helps unless the input is proven or its file is at fault", () => {
  const failures = [null, "illegal", "incomplete", "givenUp", "noTour"] as const;
  expect(failures.filter((failure) => canImprove(input({ failure })))).toEqual([null, "givenUp", "noTour"]);
  expect(canImprove(input({ proven: true }))).toBe(false);
});
