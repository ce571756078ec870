import { duration } from "../../text/format";
import type { City } from "../api";
import { cityText } from "../words";
import type { CityMap } from "./CityMap";

export function Legend({ city, map }: { city: City; map: CityMap }) {
  const words = cityText().map;
  const range = city.heat[map.heatLevel.value];
  return (
    <div class="legend floating">
      {range && (
        <span class="legend-heat">
          {words.meanDelay}
          <b>{duration(range.low)}</b>
          {range.high > range.low && (
            <>
              <i class="ramp" />
              <b>{duration(range.high)}</b>
            </>
          )}
        </span>
      )}
      {map.showsStreets.value ? (
        <span>
          <i class="key go" /> {words.green} <i class="key stop" /> {words.red}
        </span>
      ) : (
        <span>{words.zoomForLights}</span>
      )}
    </div>
  );
}
