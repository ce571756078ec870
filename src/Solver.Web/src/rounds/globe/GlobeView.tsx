import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { MapTools } from "../../ui/map/MapTools";
import type { Coordinates, StreetTiles } from "../api";
import { roundText } from "../words";
import { GlobeMap, type GlobeScene } from "./GlobeMap";

interface Props {
  scene: GlobeScene;
  tiles: StreetTiles | null;
  /** Credits and the like, beside that of the tiles. */
  notes?: readonly string[];
  /** Is told where the user has put the scene's `movable` pin. */
  onMove?: (to: Coordinates) => void;
}

export function GlobeView({ scene, tiles, notes = [], onMove }: Props) {
  const surface = useRef<HTMLDivElement>(null);
  const [map, setMap] = useState<GlobeMap>();
  const latestOnMove = useRef(onMove);
  latestOnMove.current = onMove;
  // biome-ignore lint/correctness/useExhaustiveDependencies: the address stands for the tiles
  useLayoutEffect(() => {
    if (!surface.current) return undefined;
    const opened = new GlobeMap(surface.current, tiles, (to) => latestOnMove.current?.(to));
    setMap(opened);
    return () => opened.close();
  }, [tiles?.url]);
  useLayoutEffect(() => map?.show(scene), [map, scene]);
  const credits = [...notes, tiles?.attribution].filter(Boolean).join(" · ");
  return (
    <div class="map globe">
      <div ref={surface} class="map-surface" role="application" aria-label={roundText().round.mapLabel} />
      <MapTools
        fitLabel={roundText().round.wholeRound}
        onZoom={(steps) => map?.zoomBy(steps)}
        onFit={() => map?.fit()}
      />
      {credits && <small class="attribution">{credits}</small>}
    </div>
  );
}
