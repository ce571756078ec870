import { expect, test } from "vitest";
import { legsOf } from "../route/directions";
import { Route } from "../route/route";
import { CITY, WALK } from "../testing";
import { csvOf } from "./csv";
import type { Drive } from "./useDrive";

const stages = legsOf(new Route(WALK)).map((leg, index) => ({ ...leg, stop: [1, 2][index], done: false }));
const drive = { stages, dateAt: (second: number) => new Date(2030, 4, 6, 8, 0, second) } as Drive;

async function linesFor(name: string): Promise<string[]> {
  const bytes = await csvOf({ ...CITY, name }, drive).arrayBuffer();
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes).split("\r\n");
}

test("each run has a row, after a byte order mark and the header", async () => {
  expect(await linesFor("a")).toEqual([
    "\ufeffInput,Stop,Direction,Blocks,Wait (s),To row,To column,Arrival",
    "a,1,East,2,5,1,3,2030-05-06 08:01:10",
    "a,2,South,1,20,2,3,2030-05-06 08:02:05",
    "a,Depot,West,2,0,2,1,2030-05-06 08:03:15",
    "a,Depot,North,1,0,1,1,2030-05-06 08:03:50",
  ]);
});

test.each([
  ["=SUM(1,2)", `"'=SUM(1,2)"`],
  ["+1", `"'+1"`],
  ["-1", `"'-1"`],
  ["@a", `"'@a"`],
  ["=1\n2", `"'=1\n2"`],
  ['a,"b"', '"a,""b"""'],
])("the name %j stays text in one cell", async (name, cell) => {
  expect((await linesFor(name))[1]).toBe(`${cell},1,East,2,5,1,3,2030-05-06 08:01:10`);
});
