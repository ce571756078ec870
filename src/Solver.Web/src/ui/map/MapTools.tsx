import { Maximize, Minus, Plus } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { text } from "../../text/language";
import { IconButton } from "../Button";

interface Props {
  fitLabel: string;
  onZoom: (steps: number) => void;
  onFit: () => void;
  children?: ComponentChildren;
}

export function MapTools({ fitLabel, onZoom, onFit, children }: Props) {
  return (
    <div class="map-tools">
      <IconButton icon={Plus} label={text().map.zoomIn} onClick={() => onZoom(1)} />
      <IconButton icon={Minus} label={text().map.zoomOut} onClick={() => onZoom(-1)} />
      <IconButton icon={Maximize} label={fitLabel} onClick={onFit} />
      {children}
    </div>
  );
}
