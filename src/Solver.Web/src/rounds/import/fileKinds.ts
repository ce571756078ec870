/** A table is a sheet of stops, or a matrix with labels. Only the server can tell those apart. */
export type FileKind = "table" | "matrix" | "other";

const HEAD_BYTES = 4096;
const HEAD_LINES = 30;

/** Tells a file's kind from its first lines, since people save sheets and cities under any ending. */
export async function fileKindOf(file: File): Promise<FileKind> {
  if (/\.(xls[xm]?|ods)$/i.test(file.name)) return "table";
  const head = await headOf(file);
  if (head.startsWith("PK")) return !/\.zip$/i.test(file.name) && /xl\//.test(head) ? "table" : "other";
  if (/^\s*[{[]/.test(head)) return /"(vehicles|jobs|matrices)"\s*:/.test(head) ? "other" : "matrix";
  if (/^\s*</.test(head) || /\.(gz|md)$/i.test(file.name) || head.includes("\x01")) return "other";

  const lines = head
    .split(/[\r\n]/)
    .filter((line) => /[\p{L}\d]/u.test(line))
    .slice(0, HEAD_LINES);
  const isMost = (fits: (line: string) => boolean) => 2 * lines.filter(fits).length > lines.length;
  const hasCells = (line: string) => /\.[ct]sv$/i.test(file.name) || /[^,;|\s] *[,;|\t]/.test(line);
  // The lines of a city are whole numbers.
  const hasWordOrFraction = (line: string) => /[\p{L}\uFFFD]{2}|\d\.\d*[1-9]|[;\t]-?\d+,\d/u.test(line);
  if (/\p{L}|\uFFFD/u.test(head) && isMost((line) => hasCells(line) && hasWordOrFraction(line))) return "table";

  // A city starts with two numbers, and goes on for more than two lines.
  const rows = lines.map((line) => line.match(/\d[\d.:]*/g)?.length ?? 0).filter((count) => count > 1);
  return rows.length > 0 && isMost(hasCells) && (rows[0] !== 2 || rows.length < 4 || !rows.includes(5))
    ? "matrix"
    : "other";
}

async function headOf(file: File): Promise<string> {
  const bytes = new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer());
  const isLittleEndian = (bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[1] === 0 && bytes[3] === 0);
  const isBigEndian = (bytes[0] === 0xfe && bytes[1] === 0xff) || (bytes[0] === 0 && bytes[2] === 0);
  return new TextDecoder(isLittleEndian ? "utf-16le" : isBigEndian ? "utf-16be" : "utf-8").decode(bytes);
}
