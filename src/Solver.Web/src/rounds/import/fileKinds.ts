/** A table is a sheet of stops, or a matrix with labels. Only the server can tell those apart. */
export type FileKind = "table" | "matrix" | "other";

const HEAD_BYTES = 4096;
const HEAD_LINES = 30;

/** Tells a file's kind from its first lines, since people save sheets and cities under any ending. */
export async function fileKindOf(file: File): Promise<FileKind> {
  if (/\.(xls[xm]?|ods)$/i.test(file.name)) return "table";
  if (/\.vrp$/i.test(file.name)) return "other";
  const head = await headOf(file);
  if (head.startsWith("PK")) {
    // A workbook is a zip archive with a folder of this name.
    const isWorkbook = !/\.zip$/i.test(file.name) && /xl\//.test(head);
    return isWorkbook ? "table" : "other";
  }
  const isJson = /^\s*[{[]/.test(head);
  if (isJson) {
    const holdsStops = /"(vehicles|jobs|shipments|matrices)"\s*:/.test(head);
    return holdsStops ? "other" : "matrix";
  }
  const isMarkup = /^\s*</.test(head) || /\.md$/i.test(file.name);
  const isBinary = /\.gz$/i.test(file.name) || head.includes("\x01");
  return isMarkup || isBinary ? "other" : kindOfText(file.name, head);
}

function kindOfText(name: string, head: string): FileKind {
  const lines = head
    .split(/[\r\n]/)
    .filter((line) => /[\p{L}\d]/u.test(line))
    .slice(0, HEAD_LINES);
  const isMost = (fits: (line: string) => boolean) => 2 * lines.filter(fits).length > lines.length;
  const hasCells = (line: string) => /\.[ct]sv$/i.test(name) || /[^,;|\s] *[,;|\t]/.test(line);

  // The lines of a city are whole numbers. U+FFFD stands for a letter in an encoding other than the one tried.
  const hasWordOrFraction = (line: string) => /[\p{L}\uFFFD]{2}|\d\.\d*[1-9]|[;\t]-?\d+,\d/u.test(line);
  const hasLetters = /\p{L}|\uFFFD/u.test(head);
  if (hasLetters && isMost((line) => hasCells(line) && hasWordOrFraction(line))) return "table";

  // A city starts with two numbers, goes on for more than three lines, and has five numbers for each crossing.
  const numbersInRow = lines.map((line) => line.match(/\d[\d.:]*/g)?.length ?? 0).filter((count) => count > 1);
  const isCity = numbersInRow[0] === 2 && numbersInRow.length >= 4 && numbersInRow.includes(5);
  return numbersInRow.length > 0 && isMost(hasCells) && !isCity ? "matrix" : "other";
}

async function headOf(file: File): Promise<string> {
  const bytes = new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer());
  const isLittleEndian = (bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[1] === 0 && bytes[3] === 0);
  const isBigEndian = (bytes[0] === 0xfe && bytes[1] === 0xff) || (bytes[0] === 0 && bytes[2] === 0);
  if (isLittleEndian) return new TextDecoder("utf-16le").decode(bytes);
  return new TextDecoder(isBigEndian ? "utf-16be" : "utf-8").decode(bytes);
}
