import { expect, test, vi } from "vitest";
import { kindOf } from "./kinds";

// The real kinds bring their maps, which need a browser.
vi.mock("./cities", () => ({ cities: { name: "city", pages: [] } }));
vi.mock("./fleets", () => ({ fleets: { name: "fleet", pages: [] } }));
vi.mock("./rounds", () => ({ rounds: { name: "round", pages: [] } }));

test.each([
  ["an input that names its kind", { kind: "round" }, "round"],
  ["a fleet", { kind: "fleet" }, "fleet"],
  ["a name beside other fields", { kind: "city", isRound: true }, "city"],
  ["an input that has not been read", { kind: null }, "city"],
  ["a round's view that a phone has stored", { isRound: true }, "round"],
  ["a city's view that a phone has stored", { isRound: false }, "city"],
])("the kind of %s", (_, subject, name) => {
  expect(kindOf(subject).name).toBe(name);
});
