import { type Message, postOf, request, requestJson } from "../http";
import type { Coordinates, Stop, StreetTiles, TimeWindow } from "../stops";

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

/** These are read only beside vehicles. */
export const ORDER_FIELDS = ["order", "weight", "volume", "pieces", "skills", "priority"] as const;
export type Field = (typeof FIELDS | typeof ORDER_FIELDS)[number];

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
  /** Though the server has a router. */
  readonly useEstimates?: boolean;
  readonly profile?: string;
  /** The times of day that the router is asked for, and their date. */
  readonly hours?: string;
  readonly day?: string;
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
  readonly message?: Message;
  readonly isFault: boolean;
  readonly isWarning: boolean;
  /** The choice that settles it. */
  readonly asks:
    | "worksheet"
    | "headerRow"
    | "column"
    | "serviceUnit"
    | "depot"
    | "place"
    | "router"
    | "geocoder"
    | "vehicleColumn"
    | null;
  /** The letters of the column that it asks about. */
  readonly column: string | null;
}

/** Where a row's stop is, and how that is known. */
export interface StopPlace {
  readonly row: number;
  readonly name: string;
  readonly address: string | null;
  /** What a decision about it is remembered under. */
  readonly key: string;
  readonly state: "given" | "found" | "corrected" | "skipped" | "doubtful" | "missing" | "pending" | "unreachable";
  readonly location: Coordinates | null;
  readonly candidates: readonly { readonly label: string; readonly location: Coordinates }[];
  /** Why the user must place it or skip it. */
  readonly trouble: (Message & { readonly text: string }) | null;
}

export type PlaceDecision =
  { readonly action: "move"; readonly location: Coordinates } | { readonly action: "skip" | "forget" };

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
  /** None unless the server has a router or a geocoder. */
  readonly places: readonly StopPlace[];
  /** How far the lookups have come, if they are not done. The same request goes on from there. */
  readonly pending: { readonly stage: "addresses" | "legs"; readonly done: number; readonly total: number } | null;
  /** What the server's routers serve, the default first. */
  readonly profiles: readonly { readonly name: string; readonly knowsHours: boolean }[];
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

export async function decidePlace(key: string, decision: PlaceDecision): Promise<void> {
  await request("api/places", postOf({ key, ...decision }));
}

export async function getRounds(sheet: NamedFile, settings: ImportSettings): Promise<File> {
  const response = await request("api/sheets/rounds.zip", postOf({ sheet, settings }));
  return new File([await response.blob()], "rounds.zip");
}

export async function getWorkbook(rows: readonly (readonly (string | number | null)[])[]): Promise<Blob> {
  return (await request("api/sheets/workbook", postOf(rows))).blob();
}
