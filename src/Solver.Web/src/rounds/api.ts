import { requestJson } from "../http";
import type { Answer } from "../schema";

/** A delivery round, without its travel times. */
export type Round = Omit<Answer<"RoundView">, "hasRouter"> & {
  /** Absent in a round that a phone has kept from an older server. */
  readonly hasRouter?: boolean;
  /** Where to ask for its streets, if the server has a router. */
  readonly streets?: string;
};

/** A stop by its index, or one of the courier's own two places. */
export type PlaceName = number | "start" | "end";

/** The round that came from under `url`, with the address of its streets. */
export const withStreets = (url: string, round: Round): Round =>
  round.hasRouter ? { ...round, streets: `${url}/streets` } : round;

export const getRound = async (url: string) => withStreets(url, await requestJson<Round>(`${url}/round`));

/** A polyline from each place to the next, or null where there is no way. */
export async function getStreets(url: string, through: readonly PlaceName[], signal: AbortSignal) {
  const { legs } = await requestJson<Answer<"StreetView">>(`${url}?through=${through}`, { signal });
  return legs;
}
