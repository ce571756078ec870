import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { MapTools } from "../../ui/map/MapTools";
import type { StreetTiles } from "../api";
import { roundText } from "../words";
import { GlobeMap, type GlobeScene } from "./GlobeMap";

export function GlobeView({ scene, tiles }: { scene: GlobeScene; tiles: StreetTiles | null }) {
  const surface = useRef<HTMLDivElement>(null);
  const [map, setMap] = useState<GlobeMap>();
  // biome-ignore lint/correctness/useExhaustiveDependencies: the address stands for the tiles
  useLayoutEffect(() => {
    if (!surface.current) return undefined;
    const opened = new GlobeMap(surface.current, tiles);
    setMap(opened);
    return () => opened.close();
  }, [tiles?.url]);
  useLayoutEffect(() => map?.show(scene), [map, scene]);
  return (
    <div class="map globe">
      <div ref={surface} class="map-surface" role="application" aria-label={roundText().round.mapLabel} />
      <MapTools
        fitLabel={roundText().round.wholeRound}
        onZoom={(steps) => map?.zoomBy(steps)}
        onFit={() => map?.fit()}
      />
      {tiles && <small class="attribution">{tiles.attribution}</small>}
    </div>
  );
}
