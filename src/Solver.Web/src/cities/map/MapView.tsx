import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { MapTools } from "../../ui/map/MapTools";
import { theme } from "../../ui/theme";
import type { City, Crossing } from "../api";
import { cityText } from "../words";
import { CityMap } from "./CityMap";
import { Legend } from "./Legend";
import type { Scene } from "./scene";

interface Props {
  city: City;
  scene: Scene;
  onPick?: (at: Crossing) => void;
  onReady?: (map: CityMap) => void;
  legend?: boolean;
  /** More buttons, below those that zoom. */
  children?: ComponentChildren;
}

export function MapView({ city, scene, onPick, onReady, legend, children }: Props) {
  const surface = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const handlers = useRef({ onPick, onReady });
  handlers.current = { onPick, onReady };
  const [map, setMap] = useState<CityMap>();

  useLayoutEffect(() => {
    if (!surface.current || !canvas.current) return undefined;
    const opened = new CityMap(surface.current, canvas.current, city);
    opened.onPick((at) => handlers.current.onPick?.(at));
    const stopRestyling = theme.subscribe(() => opened.restyle());
    setMap(opened);
    handlers.current.onReady?.(opened);
    return () => {
      stopRestyling();
      opened.close();
    };
  }, [city]);
  useLayoutEffect(() => map?.show(scene), [map, scene]);

  return (
    <div class={onPick ? "map picking" : "map"}>
      <canvas ref={canvas} />
      <div
        ref={surface}
        class="map-surface"
        role="application"
        aria-label={cityText().map.label}
        aria-description={cityText().map.marks(scene.pins.length, map?.marks.value ?? 0)}
      />
      <MapTools fitLabel={cityText().map.wholeCity} onZoom={(steps) => map?.zoomBy(steps)} onFit={() => map?.fitCity()}>
        {children}
      </MapTools>
      {legend && map && <Legend city={city} map={map} />}
    </div>
  );
}
