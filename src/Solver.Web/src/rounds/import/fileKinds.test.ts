import { expect, test } from "vitest";
import { fileKindOf } from "./fileKinds";

const STOPS = "Name,Lat,Lon\nDepot,50.1,10.2\nBakery,50.2,10.3";

test.each([
  ["stops.xlsx", "", "table"],
  ["stops.txt", STOPS, "table"],
  ["names.csv", "Name\nDepot\nBakery", "table"],
  ["workbook.bin", "PK..xl/workbook.xml", "table"],
  ["inputs.zip", "PK..xl/workbook.xml", "other"],
  ["times.csv", "0,60,90\n60,0,30\n90,30,0", "matrix"],
  ["two.csv", "0,60\n60,0", "matrix"],
  ["osrm.json", '{"durations":[[0]]}', "matrix"],
  ["round.json", '{"vehicles": []}', "other"],
  ["fleet.json", '{"shipments": []}', "other"],
  ["fleet.vrp", "NAME :\tsmall\nNODE_COORD_SECTION\n1\t0.5\t0.5\n2\t1.5\t2.5", "other"],
  ["city.csv", "1,2\n1,1,5,5,5\n1,2,5,5,5\n1,1\n1", "other"],
  ["city.txt", "1 2\n1 1 5 5 5\n1 2 5 5 5", "other"],
  ["README.md", STOPS, "other"],
  ["empty.txt", "", "other"],
])("%s holding %j is of the kind %s", async (name, content, kind) => {
  expect(await fileKindOf(new File([content], name))).toBe(kind);
});

test("a sheet in UTF-16 is a table", async () => {
  const units = Uint16Array.from(`\ufeff${STOPS}`, (letter) => letter.charCodeAt(0));
  expect(await fileKindOf(new File([units], "stops.txt"))).toBe("table");
});
