import { expect, test } from "vitest";
import type { Progress } from "../../dispatch/api";
import type { Round } from "../api";
import { RoundClock } from "../clock";
import { Plan } from "../plan/plan";
import { doubtOfDelay, doubtOfTick, otherHalfOfDay } from "./doubts";

const at = (hours: number, minutes = 0) => 3600 * hours + 60 * minutes;
const contact = { address: null, phone: null, note: null };
const stop = { name: "A", contact, location: null, service: 0, windows: [] };
const shift = { start: at(8), end: at(18) };
const round = { shift, stops: [stop, stop] } as unknown as Round;

/** A round whose next stop is ten minutes after its one tick, or after the start. */
function planAfter(tickTime?: number): Plan {
  const ticks = tickTime === undefined ? [] : [{ stop: 0, time: tickTime, delivered: true }];
  const visits = [{ stop: 1, arrival: (tickTime ?? shift.start) + 600, waiting: 0 }];
  const progress = { ticks, departure: ticks[0] ?? null, visits, dropped: [], unassigned: [] };
  return new Plan(round, progress as unknown as Progress);
}

test.each([
  [undefined, at(8, 30), undefined],
  [undefined, at(7, 40), "beforeShift"],
  [at(7, 40), at(7, 50), undefined],
  [undefined, at(20), "afterPlan"],
  [at(17, 50), at(19), undefined],
  [at(12), at(9), "beforeLastTick"],
])("after a tick at %s, one at %i raises the doubt %s", (lastTick, now, kind) => {
  expect(doubtOfTick(planAfter(lastTick), now)?.kind).toBe(kind);
});

test.each([
  [at(9, 30), at(8, 45), undefined, undefined],
  [at(20, 50), at(8, 45), "ahead", at(8, 50)],
  [at(2, 10), at(14), "beforeShift", at(14, 10)],
  [at(9), at(14), "ago", undefined],
  [at(13, 45), at(14), undefined, undefined],
  [at(9), at(5), undefined, undefined],
])("leaving at %i, said at %i, raises the doubt %s", (time, now, kind, suggestion) => {
  expect(doubtOfDelay(shift.start, time, now)?.kind).toBe(kind);
  expect(otherHalfOfDay(shift.start, time, now)).toBe(suggestion);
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
