import { encodeFile, type NamedFile, previewSheet } from "../../sheets/api";
import { changeDraft, draft, NO_SETTINGS } from "./draft";
import { fileKindOf } from "./fileKinds";

/** A sheet, and a matrix for each half hour. */
const MOST_FILES = 49;

interface SheetFiles {
  readonly sheet: NamedFile;
  readonly matrices: readonly NamedFile[];
}

/** Gives the files to the import page if they are a sheet of stops, perhaps with matrices, and says whether it did. */
export async function handOverSheet(files: readonly File[]): Promise<boolean> {
  const sorted = await sortOut(files);
  // The matrices of an earlier sheet do not come along.
  if (sorted) open(sorted.sheet, sorted.matrices);
  return sorted !== undefined;
}

/** Takes files on the import page itself, where one file is the sheet whatever it looks like. Says whether it did. */
export async function chooseSheet(files: readonly File[]): Promise<boolean> {
  const [only] = files;
  const isAlone = only !== undefined && files.length === 1;
  const sorted = isAlone ? { sheet: await encodeFile(only), matrices: [] } : await sortOut(files);
  if (sorted) open(sorted.sheet, sorted.matrices.length > 0 ? sorted.matrices : undefined);
  return sorted !== undefined;
}

/** The choices stay, and so do the matrices unless others are given. One that comes again keeps its time of day. */
function open(sheet: NamedFile, files: readonly NamedFile[] | undefined): void {
  const { settings } = draft.value;
  const fromOf = ({ name }: NamedFile) => settings.matrices.find(({ file }) => file.name === name)?.from;
  const matrices = files?.map((file) => ({ file, from: fromOf(file) })) ?? settings.matrices;
  const traffic = matrices.length > 1 ? undefined : settings.traffic;
  changeDraft({ sheet, settings: { ...settings, matrices, traffic } });
}

/** Undefined unless exactly one of the files is a sheet of stops, and the others are matrices. */
async function sortOut(files: readonly File[]): Promise<SheetFiles | undefined> {
  if (files.length > MOST_FILES) return undefined;
  const kinds = await Promise.all(files.map(fileKindOf));
  if (kinds.includes("other") || !kinds.includes("table")) return undefined;

  const encoded = await Promise.all(files.map(encodeFile));
  const tables = encoded.filter((_, place) => kinds[place] === "table");
  const [sheet, second] = tables.length > 1 ? await withoutMatrices(tables) : tables;
  return sheet && !second ? { sheet, matrices: encoded.filter((file) => file !== sheet) } : undefined;
}

/** Asks about one file at a time, since a server admits only so much reading at once. */
async function withoutMatrices(tables: readonly NamedFile[]): Promise<NamedFile[]> {
  const sheets = [];
  for (const table of tables) {
    // If the server cannot say, the import page will show why.
    const preview = await previewSheet(table, NO_SETTINGS).catch(() => undefined);
    if (!preview) return [table];
    if (!preview.isMatrix) sheets.push(table);
  }
  return sheets;
}
