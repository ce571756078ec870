import { expect, test } from "vitest";
import { groupNear, type Pixel } from "./grouping";

const at = (x: number, y = 0) => ({ x, y });
const itself = (mark: Pixel) => mark;

test("marks within reach of a group's first member join it, and do not form a chain", () => {
  expect(groupNear([at(0), at(9), at(10)], itself, 10)).toEqual([
    { ...at(0), members: [at(0), at(9)] },
    { ...at(10), members: [at(10)] },
  ]);
});

test("marks that the depot would hide gather beside it", () => {
  expect(groupNear([at(45, 50), at(55, 50)], itself, 10, at(50, 50))).toEqual([
    { ...at(60, 45), members: [at(45, 50), at(55, 50)] },
  ]);
});

test("without a reach even marks in one place stay apart", () => {
  expect(groupNear([at(1), at(1)], itself, 0)).toHaveLength(2);
});
