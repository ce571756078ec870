import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Coordinates, StreetTiles } from "../stops";
import { joined } from "../text/joined";
import { MapTools } from "../ui/map/MapTools";
import { GlobeMap, type GlobeScene } from "./GlobeMap";
import { globeText } from "./words";

interface Props {
  scene: GlobeScene;
  tiles: StreetTiles | null;
  /** Credits and the like, beside that of the tiles. */
  notes?: readonly string[];
  /** Is told where the user has put the scene's `movable` pin. */
  onMove?: (to: Coordinates) => void;
  /** Is told the id of a dot or a pin that the user has clicked. */
  onPick?: (id: number) => void;
}

export function GlobeView({ scene, tiles, notes = [], onMove, onPick }: Props) {
  const surface = useRef<HTMLDivElement>(null);
  const [map, setMap] = useState<GlobeMap>();
  const latest = useRef({ onMove, onPick });
  latest.current = { onMove, onPick };
  // biome-ignore lint/correctness/useExhaustiveDependencies: the address stands for the tiles
  useLayoutEffect(() => {
    if (!surface.current) return undefined;
    const opened = new GlobeMap(
      surface.current,
      tiles,
      (to) => latest.current.onMove?.(to),
      (id) => latest.current.onPick?.(id),
    );
    setMap(opened);
    return () => opened.close();
  }, [tiles?.url]);
  useLayoutEffect(() => map?.show(scene), [map, scene]);
  const credits = joined(...notes, tiles?.attribution);
  return (
    <div class="map globe">
      <div ref={surface} class="map-surface" role="application" aria-label={globeText().mapLabel} />
      <MapTools fitLabel={globeText().showAll} onZoom={(steps) => map?.zoomBy(steps)} onFit={() => map?.fit()} />
      {credits && <small class="attribution">{credits}</small>}
    </div>
  );
}
