import { expect, test } from "vitest";
import { at, planUnderWay, planWith } from "../testing";
import { cellsOf } from "./planSheet";

test("the sheet goes from depot to depot, and then lists what is not planned", () => {
  const names = cellsOf(planUnderWay()).map((row) => row[1]);
  expect(names).toEqual(["East van", "Name", "Depot", "School", "Bank", "Bakery", "Mill", "Depot", "Farm"]);
});

test("a stop's cells stand under their headings, with spans as numbers of minutes", () => {
  const [, headings = [], , , bank = []] = cellsOf(planUnderWay());
  const byHeading = Object.fromEntries(headings.map((heading, column) => [heading, bank[column]]));
  expect(byHeading).toMatchObject({
    "No.": 2,
    Arrival: "08:50",
    "Waiting (min)": 10,
    "Start of service": "09:00",
    "Service (min)": 5,
    Departure: "09:05",
    Window: "09:00–09:10",
    Phone: null,
  });
});

test.each([
  [at(8, 9), []],
  [at(8, 40), ["Leaving at 08:40 will do. That is 40 min later, with the same return."]],
])("a later start is noted only if it saves ten minutes: %i", (latestStart, notes) => {
  expect(cellsOf(planWith({ latestStart }))[0]).toEqual([null, "East van", ...notes]);
});
