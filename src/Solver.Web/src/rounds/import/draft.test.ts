import { afterEach, expect, test, vi } from "vitest";
import { signedOut } from "../../http";
import { changeDraft, changeSettings, draft, NO_SETTINGS } from "./draft";

const sheet = { name: "stops.csv", bytes: "x".repeat(1000) };
const stored = () => JSON.parse(sessionStorage.getItem("solver.import") ?? "null");

afterEach(() => {
  signedOut.value = false;
  draft.value = { settings: NO_SETTINGS, seconds: 30 };
});

test("each change is kept in the tab", () => {
  changeDraft({ sheet });
  changeSettings({ speed: 20 });
  expect(stored()).toEqual({ sheet, settings: { ...NO_SETTINGS, speed: 20 }, seconds: 30 });
});

test("signing out leaves no addresses in the tab's storage", () => {
  changeDraft({ sheet });
  signedOut.value = true;
  expect(stored()).toBeNull();
});

test("without room for the files, the choices are kept", () => {
  vi.spyOn(sessionStorage, "setItem").mockImplementationOnce(() => {
    throw new Error("Full.");
  });
  changeDraft({ sheet, settings: { ...NO_SETTINGS, speed: 20, matrices: [{ file: sheet }] } });
  expect(stored()).toEqual({ settings: { ...NO_SETTINGS, speed: 20 }, seconds: 30 });
});
