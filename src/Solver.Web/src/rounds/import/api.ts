import { postOf, request, requestJson } from "../../http";
import type { Stop, StreetTiles, TimeWindow } from "../api";

export const FIELDS = [
  "none",
  "name",
  "address",
  "latitude",
  "longitude",
  "latLon",
  "lonLat",
  "service",
  "from",
  "until",
  "window",
  "date",
  "phone",
  "note",
  "courier",
  "type",
] as const;

export type Field = (typeof FIELDS)[number];

export const TIME_UNITS = ["seconds", "minutes", "hours"] as const;

export type TimeUnit = (typeof TIME_UNITS)[number];

/** A file with its bytes in base 64. */
export interface NamedFile {
  readonly name: string;
  readonly bytes: string;
}

/** Choices that name content, so that they hold when the sheet is edited and chosen again. */
export interface Choices {
  readonly worksheet?: string;
  /** The header's cells; none if the sheet has no header. */
  readonly header?: readonly string[];
  /** By the column's key. */
  readonly columns?: Readonly<Record<string, Field>>;
  readonly serviceUnit?: TimeUnit;
  /** The stop's key. */
  readonly depot?: string;
}

/** What the dispatcher says about a sheet, as typed. */
export interface ImportSettings {
  readonly choices: Choices;
  readonly start?: string;
  readonly matrices: readonly { readonly file: NamedFile; readonly from?: string }[];
  readonly traffic?: string;
  readonly speed: number;
}

export interface Column {
  readonly key: string;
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
  readonly isWarning: boolean;
  /** The choice that settles it. */
  readonly asks: "worksheet" | "headerRow" | "column" | "serviceUnit" | "depot" | null;
  /** The letters of the column that it asks about. */
  readonly column: string | null;
}

export interface SheetPreview {
  readonly columns: readonly Column[];
  readonly remarks: readonly Remark[];
  readonly moreRemarks: number;
  readonly worksheets: readonly string[];
  readonly worksheet: string | null;
  /** 0 if the sheet has no header. */
  readonly headerRow: number;
  readonly topRows: readonly { readonly row: number; readonly cells: readonly string[] }[];
  /** Whether it looks like a matrix of travel times, and not like a list of stops. */
  readonly isMatrix: boolean;
  readonly isServiceUnitInDoubt: boolean;
  /** Each factor holds from its second of the day until the next one's. */
  readonly traffic: readonly { readonly from: number; readonly factor: number }[];
  readonly stops: readonly (Stop & { readonly row: number; readonly key: string; readonly courier: string | null })[];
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
