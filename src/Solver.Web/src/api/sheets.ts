import { postOf, request, requestJson } from "./http";
import type { Stop, StreetTiles, TimeWindow } from "./rounds";

export const FIELDS = [
  "none",
  "name",
  "address",
  "latitude",
  "longitude",
  "service",
  "from",
  "until",
  "window",
  "phone",
  "note",
  "courier",
  "type",
] as const;

export type Field = (typeof FIELDS)[number];

/** A file with its bytes in base 64. */
export interface NamedFile {
  readonly name: string;
  readonly bytes: string;
}

/** What the dispatcher says about a sheet, as typed. */
export interface ImportSettings {
  /** By the column's letters. */
  readonly columns: Readonly<Record<string, Field>>;
  /** Its row. */
  readonly depot?: string;
  readonly start?: string;
  readonly matrices: readonly { readonly file: NamedFile; readonly from?: string }[];
  readonly traffic?: string;
  readonly speed: number;
}

export interface Column {
  readonly letters: string;
  readonly header: string;
  readonly field: Field;
  readonly samples: readonly string[];
}

export interface Remark {
  readonly file: string;
  readonly row: number | null;
  readonly text: string;
  readonly isFault: boolean;
}

export interface SheetPreview {
  readonly columns: readonly Column[];
  readonly remarks: readonly Remark[];
  readonly stops: readonly (Stop & { readonly row: number; readonly courier: string | null })[];
  readonly rounds: readonly {
    readonly courier: string | null;
    readonly depotRow: number;
    readonly shift: TimeWindow;
    readonly stops: number;
  }[];
  readonly tiles: StreetTiles | null;
}

export function encodeFile(file: File): Promise<NamedFile> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve({ name: file.name, bytes: `${reader.result}`.split(";base64,")[1] ?? "" });
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}

export function previewSheet(sheet: NamedFile, settings: ImportSettings): Promise<SheetPreview> {
  return requestJson("api/sheets/preview", postOf({ sheet, settings }));
}

export async function getRounds(sheet: NamedFile, settings: ImportSettings): Promise<File> {
  const response = await request("api/sheets/rounds.zip", postOf({ sheet, settings }));
  return new File([await response.blob()], "rounds.zip");
}

export async function getWorkbook(rows: readonly (readonly (string | number | null)[])[]): Promise<Blob> {
  return (await request("api/sheets/workbook", postOf(rows))).blob();
}
