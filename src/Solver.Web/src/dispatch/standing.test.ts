import { expect, test } from "vitest";
import type { ProgressView, Report } from "./api";
import { idOf, reportedBy, standingOf, withUnsent } from "./standing";
import cases from "./standing.cases.json";

test.each(cases)("$name", ({ reports, standing, ticks, departure }) => {
  for (const arrived of [reports, reports.toReversed()]) {
    const found = standingOf(arrived as Report[]);

    expect(found.map(idOf)).toEqual(standing);
    expect(reportedBy(found)).toEqual({ ticks, departure });
  }
});

const view: ProgressView = {
  kind: "round",
  isRound: true,
  canReport: true,
  updatedAt: null,
  isReplanning: false,
  inputKey: "key",
  standing: [{ id: "a", kind: "delivered", stop: 1, time: 10 }],
  progress: {
    ticks: [{ stop: 1, time: 10, delivered: true }],
    departure: { stop: 1, time: 10 },
    order: [2, 1, 0],
    visits: [
      { stop: 2, arrival: 20, waiting: 0 },
      { stop: 0, arrival: 30, waiting: 0 },
    ],
    dropped: [],
    unassigned: [],
    start: 0,
    latestStart: null,
    return: 40,
  },
};

test("a tick with its undo leaves the view as it was", () => {
  const unsent: Report[] = [
    { id: "b", kind: "delivered", stop: 2, time: 25 },
    { id: "c", kind: "undone", time: 26, undoes: ["b"] },
  ];

  expect(withUnsent(view, unsent)).toEqual(view);
});

test("a stop that is reopened offline gets its turn back, and no time that nobody worked out", () => {
  const { progress } = withUnsent(view, [{ id: "b", kind: "undone", time: 26, undoes: ["a"] }]);

  expect(progress.visits.map(({ stop, arrival }) => `${stop}@${arrival}`)).toEqual(["2@20", "1@null", "0@30"]);
  expect(progress.departure).toBeNull();
});
