import { postOf, request, requestBlob, requestJson } from "../http";
import type { Answer, Filled, Sent } from "../schema";
import type { Coordinates } from "../stops";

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
export type Field = Answer<"Field">;

export const TIME_UNITS = ["seconds", "minutes", "hours"] as const;

export type TimeUnit = Answer<"TimeUnit">;

/** The server's usual and highest speed for estimates, in km/h. */
export const DEFAULT_SPEED = 30;
export const HIGHEST_SPEED = 200;

/** A file with its bytes in base 64. */
export type NamedFile = Answer<"NamedFile">;

/** Choices that name content, so that they hold when the sheet is edited and chosen again. */
export type Choices = Filled<Sent<"LastingChoices">>;

/** What the dispatcher says about a sheet, as typed. */
export type ImportSettings = Filled<Omit<Sent<"ImportSettings">, "choices" | "matrices">> & {
  readonly choices: Choices;
  readonly matrices: readonly Filled<Sent<"TimedMatrix">>[];
  readonly speed: number;
};

export type Column = Answer<"Column">;

export type Remark = Answer<"Remark">;

/** Where a row's stop is, and how that is known. */
export type StopPlace = Answer<"StopPlace">;

export type PlaceDecision =
  { readonly action: "move"; readonly location: Coordinates } | { readonly action: "skip" | "forget" };

export type SheetPreview = Answer<"SheetPreview">;

export const hasQuestions = ({ remarks }: SheetPreview) =>
  remarks.some(({ isFault, isWarning }) => isFault || isWarning);

export const isSettled = (preview: SheetPreview) => !preview.pending && !hasQuestions(preview);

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
  const archive = await requestBlob("api/sheets/rounds.zip", postOf({ sheet, settings }));
  return new File([archive], "rounds.zip");
}

export function getWorkbook(rows: readonly (readonly (string | number | null)[])[]): Promise<Blob> {
  return requestBlob("api/sheets/workbook", postOf(rows));
}
