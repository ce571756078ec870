import { expect, test } from "vitest";
import { View } from "./view";

const view = new View(200, 100, 20, { x: 2.5, y: -1 });

test("rows go down and columns to the right", () => {
  expect([view.top(3), view.left(3)]).toEqual([10, 80]);
});

test("the area in view is rounded outwards, and ends with the city", () => {
  expect(view.areaOf({ rows: 50, columns: 6 })).toEqual({ top: 2, left: 1, bottom: 8, right: 6 });
});

test("a crossing just off the canvas is near, since its street reaches in", () => {
  expect([view.isNear({ x: 3, y: 11 }), view.isNear({ x: 3, y: 12 })]).toEqual([true, false]);
});

test("streets show from 17 pixels a block", () => {
  expect([16.9, 17].map((scale) => new View(1, 1, scale, { x: 1, y: 1 }).showsStreets)).toEqual([false, true]);
});
