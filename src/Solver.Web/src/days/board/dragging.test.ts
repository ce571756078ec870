import { expect, test } from "vitest";
import type { OpenStop } from "../model";
import { moveOf } from "./dragging";

const keyOf = (order: number) => ({ order, kind: "dropOff" }) as const;
const route = [1, 2, 3].map((order) => ({ key: keyOf(order) }) as OpenStop);

test("a position counts the stops without the one that moves", () => {
  expect(moveOf(keyOf(1), { van: 7, before: keyOf(3) }, route)).toMatchObject({ van: 7, position: 1 });
  expect(moveOf(keyOf(9), { van: 7, before: keyOf(3) }, route)).toMatchObject({ van: 7, position: 2 });
});

test("a drop on a van leaves the place to the server, and one on itself does nothing", () => {
  expect(moveOf({ order: 9 }, { van: 7 }, route)).toEqual({ kind: "move", order: 9, van: 7 });
  expect(moveOf(keyOf(2), { van: 7, before: keyOf(2) }, route)).toBeUndefined();
});
