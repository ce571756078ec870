import { expect, test, vi } from "vitest";
import { keep, recall } from "../../storage";
import type { Report } from "../api";
import { UnsentReports } from "./unsent";

const tick: Report = { id: "a", kind: "delivered", stop: 1, time: 10 };

test("a report is stored where phones have theirs", () => {
  UnsentReports.open("link", "key").add(tick, "Bakery");
  expect(recall("report.key.a")).toEqual({ report: tick, label: "Bakery", turn: 1 });
  expect(recall("input.link")).toBe("key");
});

test("reports belong to the input, so both a dead link and a new one find them", () => {
  UnsentReports.open("old", "key").add(tick, "Bakery");
  expect(UnsentReports.ofLink("old").all()).toHaveLength(1);
  expect(UnsentReports.open("new", "key").all()).toHaveLength(1);
  expect(UnsentReports.open("other", "key2").all()).toEqual([]);
});

test("the list that release 1.1 left is taken over once", () => {
  const report = { kind: "delivered", stop: 1, time: 10 };
  keep("unsent.link", [report]);
  expect(UnsentReports.open("link", "key").all()).toEqual([{ report, label: "delivered:10:1", turn: 1 }]);
  expect(recall("unsent.link")).toBeUndefined();
});

test("a browser that is out of storage holds reports in memory, and says so", () => {
  vi.spyOn(localStorage, "setItem").mockImplementation(() => {
    throw new Error("Full.");
  });
  const reports = UnsentReports.open("link", "key");
  reports.add(tick, "Bakery");
  expect(reports.all()).toMatchObject([{ report: tick }]);
  expect(reports.areKept).toBe(false);
});
