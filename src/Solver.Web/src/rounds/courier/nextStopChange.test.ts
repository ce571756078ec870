import { expect, test } from "vitest";
import { replacedStop } from "./nextStopChange";

test.each([
  ["a re-plan puts another stop first", { next: 1, done: [], replaced: undefined }, 2, [], 1],
  ["the courier ticks the next stop", { next: 1, done: [], replaced: undefined }, 2, [1], undefined],
  ["the courier undoes a tick", { next: 2, done: [1], replaced: undefined }, 1, [], undefined],
  ["a second re-plan follows unseen", { next: 2, done: [], replaced: 1 }, 3, [], 1],
  ["a re-plan brings the old stop back", { next: 2, done: [], replaced: 1 }, 1, [], undefined],
  ["the courier ticks the new stop", { next: 2, done: [], replaced: 1 }, 3, [2], undefined],
])("the stop that counts as replaced when %s", (_, before, next, done, replaced) => {
  expect(replacedStop(before, next, done)).toBe(replaced);
});
