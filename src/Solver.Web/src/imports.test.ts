import { expect, test } from "vitest";

const sources = import.meta.glob<string>("./**/*.{ts,tsx}", { eager: true, query: "?raw", import: "default" });

/** A part is a folder or a file directly under src. */
const partOf = (path: string) => path.split("/")[1]?.replace(/(\.test)?\.tsx?$/, "") ?? "";

/** A kind's folder is known by its index.ts, so that a new kind needs no line here. */
const kindFolders = Object.keys(sources)
  .filter((path) => /^\.\/\w+\/index\.ts$/.test(path))
  .map(partOf);

/** A part uses only those in the rows below it. */
const ROWS = [
  ["main", "imports"],
  ["app"],
  ["kinds", "days"],
  kindFolders,
  ["kind"],
  ["door"],
  ["jobs", "dispatch", "access", "sheets"],
  ["globe"],
  ["ui"],
  ["text"],
  ["http", "stops", "storage"],
  ["schema"],
];

const rowOf = (part: string) => ROWS.findIndex((row) => row.includes(part));

const crossImports = Object.entries(sources).flatMap(([file, source]) =>
  [...source.matchAll(/(?:from |import |import\()"(\.[^"]*)"/g)]
    .map(([, specifier = ""]) => new URL(specifier, new URL(file, "file:///")).pathname)
    .map((path) => ({ file, from: partOf(file), to: partOf(path) }))
    .filter(({ from, to }) => from !== to),
);

test("every part has its row", () => {
  expect(Object.keys(sources).filter((file) => rowOf(partOf(file)) < 0)).toEqual([]);
});

test("a part imports only from the rows below it", () => {
  expect(crossImports.filter(({ from, to }) => rowOf(to) <= rowOf(from))).toEqual([]);
});

test("the list imports each kind's folder, and nothing else does", () => {
  const importers = crossImports.filter(({ to }) => kindFolders.includes(to));

  expect(kindFolders).not.toEqual([]);
  expect(importers.map(({ file, to }) => `${file} ${to}`).sort()).toEqual(
    kindFolders.map((to) => `./kinds.ts ${to}`).sort(),
  );
});

test("outside the list and the kinds' folders, no code reads a field that tells a kind", () => {
  const mayKnow = (file: string) => ["kinds", ...kindFolders].includes(partOf(file)) || file.includes(".test.");
  const withoutDeclarations = (source: string) => source.replace(/^ *(readonly |\/\*\*).*$/gm, "");
  const readers = Object.entries(sources)
    .filter(([file, source]) => !mayKnow(file) && /\b(isRound|periods)\b/.test(withoutDeclarations(source)))
    .map(([file]) => file);

  expect(readers).toEqual([]);
});
