import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { chooseSheet, handOverSheet } from "./chosenSheet";
import { changeSettings, draft, NO_SETTINGS } from "./draft";

const sheet = (name = "stops.csv") => new File(["Name,Lat,Lon\nDepot,50.1,10.2"], name);
const matrix = (name: string) => new File(['{"durations":[[0]]}'], name);
const matrices = () => draft.value.settings.matrices.map(({ file, from }) => [file.name, from]);

/** Reads every file as empty, since only names matter here. */
class EmptyReader {
  readonly result = "data:;base64,";
  onload?: () => void;

  readAsDataURL(): void {
    this.onload?.();
  }
}

beforeEach(() => {
  vi.stubGlobal("FileReader", EmptyReader);
});

afterEach(() => {
  draft.value = { settings: NO_SETTINGS, seconds: 30 };
});

test("a sheet is taken with its matrices, but not beside an input or by a matrix alone", async () => {
  expect(await handOverSheet([sheet(), new File(["1 2"], "input_1.txt")])).toBe(false);
  expect(await handOverSheet([matrix("a.json")])).toBe(false);
  expect(await handOverSheet([matrix("a.json"), sheet()])).toBe(true);
  expect(draft.value.sheet?.name).toBe("stops.csv");
  expect(matrices()).toEqual([["a.json", undefined]]);
});

test("the server tells a matrix with labels from the sheet", async () => {
  vi.stubGlobal("fetch", async (_: string, { body }: RequestInit) =>
    Response.json({ isMatrix: `${body}`.includes("times.csv") }),
  );
  expect(await handOverSheet([sheet("east.csv"), sheet("west.csv")])).toBe(false);
  expect(await handOverSheet([sheet("times.csv"), sheet()])).toBe(true);
  expect(matrices()).toEqual([["times.csv", undefined]]);
});

test("matrices stay for a sheet that is chosen again, and go for one from the front page", async () => {
  changeSettings({ matrices: [{ file: { name: "a.json", bytes: "" }, from: "07:00" }] });
  await chooseSheet([sheet()]);
  expect(matrices()).toEqual([["a.json", "07:00"]]);
  await handOverSheet([sheet()]);
  expect(matrices()).toEqual([]);
});
