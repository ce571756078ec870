import { expect, onTestFinished, test } from "vitest";
import { language } from "../../text/language";
import { at, planUnderWay, planWith } from "../testing";
import { reasonOf, timeOf } from "./plan";

const plan = planUnderWay();

test("stops are listed by state, and only those done or planned have a number", () => {
  expect(plan.entries.map(({ number, name, state }) => `${number ?? "-"} ${name} ${state}`)).toEqual([
    "1 School delivered",
    "2 Bank planned",
    "3 Bakery planned",
    "- Mill dropped",
    "- Farm unassigned",
  ]);
  expect(plan.loaded).toBe(4);
});

test("each visit sets out when the one before ends", () => {
  expect(plan.next?.visit).toEqual({ setOut: at(8, 30), arrival: at(8, 50), begin: at(9), end: at(9, 5), slack: 600 });
  expect(plan.ahead.map(({ visit }) => visit?.setOut)).toEqual([at(8, 30), at(9, 5), at(9, 25)]);
  expect(plan.expected).toBe(at(9, 5));
});

test("only a stop with a window can be tight", () => {
  expect(plan.tight.map(({ name }) => name)).toEqual(["Bank"]);
});

test("a stop that is left out always has a reason", () => {
  expect(plan.entries.map(reasonOf).slice(2)).toEqual([undefined, "closed by then", "does not fit beside the others"]);
});

test("the reason for leaving a stop out or dropping it is in the chosen language", () => {
  language.value = "zh-CN";
  onTestFinished(() => {
    language.value = "en";
  });
  const why = { reason: "no way there", reasonMessage: { code: "leftOut.noWayThere", arguments: [], text: "" } };
  const { entries } = planWith({
    dropped: [{ stop: 3, arrival: null, waiting: 0, ...why }],
    unassigned: [{ stop: 4, ...why }],
  });
  expect(entries.map(reasonOf)).toEqual(["无法到达", "无法到达"]);
});

test("a stop that was reopened offline is next, and has no time", () => {
  const reopened = planWith({ visits: [{ stop: 0, arrival: null, waiting: 0 }] });
  expect(reopened.next?.name).toBe("Bakery");
  expect(reopened.entries.map(timeOf)).toEqual([undefined]);
  expect(reopened.expected).toBe(at(8));
});
