import { requestJson } from "../http";
import type { Contact, Coordinates, Stop, StreetTiles, TimeWindow } from "../stops";

/** A delivery round, without its travel times. */
export interface Round {
  readonly name: string;
  readonly courier: string | null;
  readonly estimated: boolean;
  readonly shift: TimeWindow;
  readonly start: Coordinates | null;
  readonly end: Coordinates | null;
  readonly depot: Contact;
  readonly stops: readonly Stop[];
  readonly tiles: StreetTiles | null;
  /** Absent in a round that a phone has kept from an older server. */
  readonly hasRouter?: boolean;
  /** Where to ask for its streets, if the server has a router. */
  readonly streets?: string;
}

/** A stop by its index, or one of the courier's own two places. */
export type PlaceName = number | "start" | "end";

/** The round that came from under `url`, with the address of its streets. */
export const withStreets = (url: string, round: Round): Round =>
  round.hasRouter ? { ...round, streets: `${url}/streets` } : round;

export const getRound = async (url: string) => withStreets(url, await requestJson<Round>(`${url}/round`));

/** A polyline from each place to the next, or null where there is no way. */
export async function getStreets(url: string, through: readonly PlaceName[], signal: AbortSignal) {
  const { legs } = await requestJson<{ legs: readonly (string | null)[] }>(`${url}?through=${through}`, { signal });
  return legs;
}
