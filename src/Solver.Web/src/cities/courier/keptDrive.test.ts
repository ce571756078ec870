import { expect, test } from "vitest";
import type { Report } from "../../dispatch/api";
import { reportedBy } from "../../dispatch/standing";
import { progressWith, viewWith } from "../../dispatch/testing";
import { CITY, WALK } from "../testing";
import { adopt, type KeptDrive, statementsFor } from "./keptDrive";

const first = { x: 1, y: 3 };
const second = { x: 2, y: 3 };
const fresh: KeptDrive = { start: 60_000, walk: WALK, earlier: [], ticked: [] };
const replanned: KeptDrive = { ...fresh, walk: { ...WALK, startTime: 600 }, earlier: [first] };
const times: Report[] = [
  { kind: "starts", time: 60 },
  { kind: "returns", time: 290 },
];
const tick = (stop: number): Report => ({ id: `tick ${stop}`, kind: "delivered", stop, time: 100 });
const viewOf = (standing: Report[]) => viewWith({ standing, progress: progressWith(reportedBy(standing)) });

test("the first tick names its stop as the input does, and brings the start and the return", () => {
  expect(statementsFor(CITY, { ...fresh, ticked: [first] }, [], 100)).toEqual([
    { kind: "delivered", stop: 1, time: 100 },
    ...times,
  ]);
});

test("what the server has is not said again", () => {
  expect(statementsFor(CITY, { ...fresh, ticked: [first] }, [...times, tick(1)], 200)).toEqual([]);
});

test("a tick that is gone from the phone is undone", () => {
  expect(statementsFor(CITY, fresh, [...times, tick(1)], 200)).toEqual([
    { kind: "undone", time: 200, undoes: ["tick 1"] },
  ]);
});

test("the server's ticks and start are taken over, and a re-planned walk stays", () => {
  const view = viewOf([{ kind: "starts", time: 120 }, tick(1), tick(0)]);
  expect(adopt(CITY, replanned, WALK, view)).toEqual({ ...replanned, start: 120_000, ticked: [second] });
});

test("a re-planned walk gives way to the best tour if a stop that it left behind is open again", () => {
  expect(adopt(CITY, replanned, WALK, viewOf([]))).toEqual(fresh);
});
