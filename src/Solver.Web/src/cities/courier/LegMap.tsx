import { useEffect, useState } from "preact/hooks";
import type { City } from "../api";
import type { CityMap } from "../map/CityMap";
import { MapView } from "../map/MapView";
import type { Drive } from "./useDrive";

/** The way to the next stop, with the lights as they are when the courier sets out on it. */
export function LegMap({ city, drive: { route, stages, next } }: { city: City; drive: Drive }) {
  const [map, setMap] = useState<CityMap>();
  const { from, to } = next;
  useEffect(() => map?.fit(route.visits.slice(from.step, to.step + 1)), [map, route, from, to]);

  const pins = stages.filter(({ stop }) => stop).map(({ to: at, stop, done }) => ({ at, label: `${stop}`, done }));
  const focus = [from.step, to.step] as const;
  const scene = { depot: city.depot, pins, route, focus, time: from.departure, robot: true };
  return <MapView city={city} scene={scene} onReady={setMap} />;
}
