import { expect, test } from "vitest";
import { labelOf, type Naming } from "./labels";

const naming: Naming = { nameOfStop: (stop) => ["Bakery"][stop], formatTime: (time) => `${time}h` };

test.each([
  ["delivered", 0, "Bakery: delivered at 8h"],
  ["failed", 0, "Bakery: not delivered at 8h"],
  ["late", null, "Running late: leaves Depot at 8h"],
  ["reopened", 0, "Bakery: reopened"],
  ["restarted", null, "Started over"],
  ["undone", null, "Undo of an earlier report"],
] as const)("a report of the kind %s in words", (kind, stop, label) => {
  expect(labelOf(naming, { kind, stop, time: 8 })).toBe(label);
});
