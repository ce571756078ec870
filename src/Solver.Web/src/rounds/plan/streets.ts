import { useEffect, useState } from "preact/hooks";
import { decodePolyline } from "../../globe/polyline";
import type { Coordinates } from "../../stops";
import { getStreets, type PlaceName, type Round } from "../api";

/** The legs whose streets are known, by `keyOf` their ends. */
export type Streets = ReadonlyMap<string, readonly Coordinates[]>;

const keyOf = (from: PlaceName, to: PlaceName) => `${from}>${to}`;

function locationOf(round: Round, place: PlaceName): Coordinates | null {
  return typeof place === "number" ? (round.stops[place]?.location ?? null) : round[place];
}

/** Those of some places that have coordinates, and none twice in a row. */
export function onMap(round: Round, places: readonly PlaceName[]): PlaceName[] {
  return places.filter((place) => locationOf(round, place)).filter((place, index, all) => place !== all[index - 1]);
}

/** The line through places that are `onMap`. A leg whose streets are not known is straight. */
export function lineThrough(round: Round, places: readonly PlaceName[], streets: Streets): Coordinates[] {
  return places.flatMap((place, index) => {
    const previous = places[index - 1];
    const way = previous === undefined ? [] : (streets.get(keyOf(previous, place)) ?? []);
    return [...way, locationOf(round, place) ?? []].flat();
  });
}

/**
 * Fetches the streets through places that are `onMap`. What has come stays, so a phone keeps it without a signal. After
 * a failure it asks again only when the order changes.
 */
export function useStreets(round: Round, places: readonly PlaceName[]): { streets: Streets; hasFailed: boolean } {
  const [known, setKnown] = useState({ url: round.streets, streets: new Map() as Streets, hasFailed: false });
  const streets = known.url === round.streets ? known.streets : new Map();
  const keys = places.slice(1).map((place, index) => keyOf(places[index] as PlaceName, place));
  const isComplete = keys.every((key) => streets.has(key));
  // biome-ignore lint/correctness/useExhaustiveDependencies: the keys stand for the places
  useEffect(() => {
    const url = round.streets;
    if (!url || isComplete) return undefined;
    const asking = new AbortController();
    getStreets(url, places, asking.signal).then(
      (legs) => {
        const fresh = keys.map((key, index) => [key, decodePolyline(legs[index] ?? "")] as const);
        if (!asking.signal.aborted) setKnown({ url, streets: new Map([...streets, ...fresh]), hasFailed: false });
      },
      () => asking.signal.aborted || setKnown({ url, streets, hasFailed: true }),
    );
    return () => asking.abort();
  }, [round.streets, keys.join()]);
  return { streets, hasFailed: known.url === round.streets && known.hasFailed && !isComplete };
}
