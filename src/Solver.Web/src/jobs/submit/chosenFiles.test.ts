import { expect, test } from "vitest";
import { clashingNames, merge, withoutLitter } from "./chosenFiles";

/** A file as a browser gives it: only one from a folder has a path. */
function file(path: string): File {
  const name = path.split("/").at(-1) ?? path;
  return Object.assign(new File([path], name), { webkitRelativePath: name === path ? "" : path });
}

const files = (...paths: string[]) => paths.map(file);
const namesOf = (chosen: readonly File[]) => chosen.map(({ name }) => name);

test("litter is left out, whatever the chosen folder is called", () => {
  const offered = files(
    ".hidden/a.txt",
    "in/.DS_Store",
    "in/.git/b.txt",
    "in/__MACOSX/c.txt",
    "~$stops.xlsx",
    "thumbs.db",
  );
  expect(namesOf(withoutLitter(offered))).toEqual(["a.txt"]);
});

test("names clash whatever their case, also among the new files", () => {
  expect(clashingNames(files("a10.txt"), files("A10.txt", "x/a9.txt", "y/a9.txt", "b.txt"))).toEqual([
    "a9.txt",
    "A10.txt",
  ]);
});

test("files are kept in counting order", () => {
  expect(namesOf(merge(files("input_10.txt"), files("input_2.txt"), "skip"))).toEqual(["input_2.txt", "input_10.txt"]);
});

test.each([
  ["skip", "old/a.txt"],
  ["replace", "new/a.txt"],
] as const)("the rule %s keeps %s", (rule, kept) => {
  const merged = merge(files("old/a.txt"), files("new/a.txt"), rule);
  expect(merged.map(({ webkitRelativePath }) => webkitRelativePath)).toEqual([kept]);
});

test.each([
  ["input_1.txt", "final/input_1.txt", "input_1 (final).txt"],
  ["input_1.txt", "inputs/input_1.txt", "input_1 (2).txt"],
  ["a.txt.gz", "a.txt.gz", "a (2).txt.gz"],
  ["a", "a", "a (2)"],
])("beside %s, the file %s is kept as %s", async (first, second, name) => {
  const merged = merge(files(first), files(second), "keepBoth");
  expect(merged).toHaveLength(2);
  expect(await merged.find((each) => each.name === name)?.text()).toBe(second);
});

test("a renamed file does not take the name that another came with", async () => {
  const merged = merge(files("a.txt"), files("a.txt", "a (2).txt"), "keepBoth");
  expect(namesOf(merged)).toEqual(["a (2).txt", "a (3).txt", "a.txt"]);
  expect(await merged[0]?.text()).toBe("a (2).txt");
});
