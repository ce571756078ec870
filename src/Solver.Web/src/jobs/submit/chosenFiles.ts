import { signal } from "@preact/signals";

/** The files of the next job, in the order of their names. No two have the same name. They outlast the page. */
export const chosenFiles = signal<readonly File[]>([]);

/** What becomes of a file whose name is taken. */
export type ClashRule = "keepBoth" | "replace" | "skip";

/** The server's `FileNames.IsLitter`. It is not told a file's folders, and would not know a renamed file. */
const LITTER = /(^|\/)(\.[^/]|~\$|(__MACOSX|Thumbs\.db|desktop\.ini)(\/|$))/i;

/** Outputs clash whatever their case, since Windows and macOS ignore it. */
const keyOf = (name: string) => name.toLowerCase();

/** Leaves out what a system or an editor put into a folder. The folder itself may have any name. */
export const withoutLitter = (files: readonly File[]) =>
  files.filter((file) => !LITTER.test(file.webkitRelativePath.split("/").slice(1).join("/") || file.name));

/** The names in `more` that a chosen file has, or an earlier one of `more`. */
export function clashingNames(chosen: readonly File[], more: readonly File[]): string[] {
  const taken = new Set(chosen.map((file) => keyOf(file.name)));
  const clashing = new Set<string>();
  for (const { name } of more) {
    if (taken.has(keyOf(name))) clashing.add(name);
    taken.add(keyOf(name));
  }
  return [...clashing].sort(inCountingOrder);
}

export function merge(chosen: readonly File[], more: readonly File[], rule: ClashRule): File[] {
  const byName = new Map<string, File>();
  const clashing: File[] = [];
  for (const file of [...chosen, ...more]) {
    if (!byName.has(keyOf(file.name)) || rule === "replace") byName.set(keyOf(file.name), file);
    else if (rule === "keepBoth") clashing.push(file);
  }
  // They are named last, so that none takes the name that another file came with.
  for (const file of clashing) {
    const name = freeName(file, (wanted) => !byName.has(keyOf(wanted)));
    byName.set(keyOf(name), new File([file], name, { type: file.type }));
  }
  return [...byName.values()].sort((a, b) => inCountingOrder(a.name, b.name));
}

/** `input_1.txt` from the folder `final` becomes `input_1 (final).txt`, and one from no folder `input_1 (2).txt`. */
function freeName(file: File, isFree: (name: string) => boolean): string {
  const folder = file.webkitRelativePath.split("/").at(-2);
  // The server names an output after the last "input" in a name, and tells a file's kind by its ending.
  const mark = folder && !/input/i.test(folder) ? folder : undefined;
  const marked = (label: string | number) => file.name.replace(/(\.\w+)?(\.gz)?$/i, (ending) => ` (${label})${ending}`);
  if (mark && isFree(marked(mark))) return marked(mark);
  let number = 2;
  while (!isFree(marked(number))) number++;
  return marked(number);
}

function inCountingOrder(a: string, b: string): number {
  return a.localeCompare(b, "en", { numeric: true });
}
