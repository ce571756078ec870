import { expect, test, vi } from "vitest";
import { forget, keep, keysUnder, recall } from "./storage";

test("values are kept as JSON under the app's prefix", () => {
  keep("a.1", { x: 1 });
  keep("a.2", false);
  keep("b", 3);
  localStorage.setItem("a.3", "another app's");

  expect(localStorage.getItem("solver.a.1")).toBe('{"x":1}');
  expect(recall("a.2")).toBe(false);
  forget("a.2");
  expect(keysUnder("a.")).toEqual(["a.1"]);
});

test("a damaged value counts as none", () => {
  localStorage.setItem("solver.a", "{");
  expect(recall("a")).toBeUndefined();
});

test("a browser without storage keeps nothing, and nothing fails", () => {
  vi.stubGlobal("localStorage", undefined);
  forget("a");
  expect([keep("a", 1), recall("a"), keysUnder("")]).toEqual([false, undefined, []]);
});
