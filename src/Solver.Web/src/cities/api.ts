import { postOf, request, requestJson } from "../http";

/** `x` is the row from the top and `y` the column from the left, both from 1. */
export interface Crossing {
  readonly x: number;
  readonly y: number;
}

/** The mean delays, in seconds, between which most cells of one heat level lie. */
export interface HeatRange {
  readonly low: number;
  readonly high: number;
}

export interface CityInfo {
  readonly name: string;
  readonly rows: number;
  readonly columns: number;
  readonly depot: Crossing;
  readonly customers: readonly Crossing[];
  /** By level: a cell of level n covers 2ⁿ × 2ⁿ crossings. */
  readonly heat: readonly HeatRange[];
}

/** A city, and the address under which its tiles and tours lie. */
export interface City extends CityInfo {
  readonly url: string;
}

/** A walk as the server's replay drove it. Times are seconds. */
export interface Walk {
  readonly start: Crossing;
  readonly startTime: number;
  /** One letter a street: N, E, S or W. */
  readonly moves: string;
  readonly waits: readonly number[];
  readonly crossTimes: readonly number[];
  /** The steps at which a customer is first reached. */
  readonly stops: readonly number[];
}

export const sameCrossing = (a: Crossing, b: Crossing) => a.x === b.x && a.y === b.y;

/** A crossing as the pages write it: "(row, column)". */
export const place = ({ x, y }: Crossing) => `(${x}, ${y})`;

export const presetUrl = (preset: string, seed: number) => `api/presets/${preset}/${seed}`;

export async function getCity(url: string): Promise<City> {
  return { ...(await requestJson<CityInfo>(`${url}/city`)), url };
}

export const getBestWalk = (url: string) => requestJson<Walk>(`${url}/walk`);

export const getEarlierWalk = (url: string, time: number) => requestJson<Walk>(`${url}/walks/${time}`);

export function replayOutput(url: string, output: File): Promise<Walk> {
  return requestJson(`${url}/replay?name=${encodeURIComponent(output.name)}`, {
    method: "POST",
    headers: { "Content-Type": "application/octet-stream" },
    body: output,
  });
}

export function replan(url: string, from: Crossing, leaveTime: number, customers: readonly Crossing[]): Promise<Walk> {
  return requestJson(`${url}/replan`, postOf({ from, leaveTime, customers }));
}

export const getPresets = () => requestJson<string[]>("api/presets");

export async function getPresetInput(city: City, depot: Crossing, customers: readonly Crossing[]): Promise<File> {
  const response = await request(`${city.url}/input`, postOf({ depot, customers }));
  return new File([await response.blob()], `${city.name}.txt`);
}
