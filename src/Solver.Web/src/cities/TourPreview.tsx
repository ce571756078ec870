import { inputUrl } from "../jobs/api";
import type { InputProps } from "../jobs/kind";
import { Pending } from "../ui/States";
import { MapView } from "./map/MapView";
import { pinsOf } from "./map/scene";
import { useTour } from "./useTour";

/** An input's best tour on its map, live. */
export function TourPreview({ live, input }: InputProps) {
  const { city, route, error, retry } = useTour(inputUrl(live.id, input.number), input.bestTime);
  return (
    <div class="preview-map">
      {city ? (
        <MapView city={city} scene={{ depot: city.depot, pins: pinsOf(city, route), route, time: 0 }} />
      ) : (
        <Pending error={error} retry={retry} />
      )}
    </div>
  );
}
