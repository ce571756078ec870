import { postOf, request, requestJson } from "../http";
import type { Answer } from "../schema";

/** `x` is the row from the top and `y` the column from the left, both from 1. */
export type Crossing = Answer<"Crossing">;

/** The mean delays, in seconds, between which most cells of one heat level lie. */
export type HeatRange = Answer<"HeatRange">;

export type CityInfo = Answer<"CityMap">;

/** A city, and the address under which its tiles and tours lie. */
export interface City extends CityInfo {
  readonly url: string;
}

/** A walk as the server's replay drove it. Times are seconds. */
export type Walk = Answer<"ReplayedWalk">;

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
