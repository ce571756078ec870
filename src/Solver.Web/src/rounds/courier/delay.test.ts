import { beforeEach, expect, test, vi } from "vitest";
import { at, planWith } from "../testing";
import { delayFormOf } from "./delay";

beforeEach(() => {
  vi.setSystemTime(new Date(2030, 4, 6, 8, 45));
});

test("a time in the wrong half of the day is questioned, with the likelier answer first", () => {
  const { questionAbout, parseTime } = delayFormOf(planWith({}), vi.fn());
  expect(questionAbout?.(parseTime("08:50"))).toBeUndefined();
  expect(questionAbout?.(parseTime("20:50"))).toEqual({
    text: "20:50 is 12 h 5 min from now. It is 08:45 now.",
    answers: [
      { label: "I meant 08:50", time: at(8, 50), isLikelier: true },
      { label: "Yes, I leave at 20:50", time: at(20, 50), isLikelier: false },
    ],
  });
});

test.each([
  ["-1", null],
  ["0", 0],
])("the choice %s is reported as the stop %s", async (from, stop) => {
  const send = vi.fn();
  const place = new FormData();
  place.set("from", from);
  await delayFormOf(planWith({}), send).report(place, at(9));
  expect(send).toHaveBeenCalledExactlyOnceWith({ kind: "late", stop, time: at(9) });
});
