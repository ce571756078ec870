import { expect, test } from "vitest";
import type { Plan } from "../plan/plan";
import { at, planWith } from "../testing";
import { doubtOfDelay, doubtOfTick, otherHalfOfDay } from "./doubts";

const shift = { start: at(8) };

/** A round whose next stop is ten minutes after its one tick, or after the start. */
function planAfter(tickTime?: number): Plan {
  const ticks = tickTime === undefined ? [] : [{ stop: 0, time: tickTime, delivered: true }];
  const visits = [{ stop: 1, arrival: (tickTime ?? shift.start) + 600, waiting: 0 }];
  return planWith({ ticks, departure: ticks[0] ?? null, visits });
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
