import { clamp } from "../../ui/clamp";
import type { City, HeatRange } from "../api";
import { contextOf, type Palette, SHADES } from "./palette";
import type { Easel } from "./scene";
import { TILE_SIDE, type Tiles } from "./tiles";
import type { View } from "./view";

const SMALLEST_CELL_PIXELS = 4;

const pictures = new WeakMap<Uint16Array, { palette: Palette; picture: OffscreenCanvas }>();

export function heatLevel(city: City, view: View): number {
  return clamp(Math.ceil(Math.log2(SMALLEST_CELL_PIXELS / view.scale)), 0, city.heat.length - 1);
}

/** The index of a delay's shade in the palette. A city of equal lights is one calm shade. */
export function shadeOf(tenths: number, range: HeatRange | undefined): number {
  const fraction = range && range.high > range.low ? (tenths / 10 - range.low) / (range.high - range.low) : 0.25;
  return clamp(Math.floor(fraction * SHADES), 0, SHADES - 1);
}

/** Paints how slow the crossings are. Until a tile arrives, a coarser one stands in for it. */
export function paintHeat({ pen, view, palette, city }: Easel, tiles: Tiles): void {
  const level = heatLevel(city, view);
  const area = view.areaOf(city);
  const span = TILE_SIDE << level;
  pen.imageSmoothingEnabled = false;
  for (let row = Math.floor((area.top - 1) / span); row * span < area.bottom; row++) {
    for (let column = Math.floor((area.left - 1) / span); column * span < area.right; column++) {
      const rows = Math.min(span, city.rows - row * span);
      const columns = Math.min(span, city.columns - column * span);
      // Whole pixels, so that no seam shows between tiles.
      const left = Math.round(view.left(column * span + 0.5));
      const top = Math.round(view.top(row * span + 0.5));
      const width = Math.max(1, Math.round(view.left(column * span + columns + 0.5)) - left);
      const height = Math.max(1, Math.round(view.top(row * span + rows + 0.5)) - top);
      for (let up = 0; level + up < city.heat.length; up++) {
        const tile = up === 0 ? tiles.heat(level, row, column) : tiles.keptHeat(level + up, row >> up, column >> up);
        if (!tile) continue;
        const cell = 1 << (level + up);
        const picture = pictureOf(tile, city.heat[level + up], palette);
        const fromLeft = ((column * span) / cell) % TILE_SIDE;
        const fromTop = ((row * span) / cell) % TILE_SIDE;
        pen.drawImage(picture, fromLeft, fromTop, columns / cell, rows / cell, left, top, width, height);
        break;
      }
    }
  }
}

function pictureOf(tile: Uint16Array, range: HeatRange | undefined, palette: Palette): OffscreenCanvas {
  const kept = pictures.get(tile);
  if (kept?.palette === palette) return kept.picture;
  const shades = new Uint32Array(palette.heat.buffer);
  const pixels = Uint32Array.from(tile, (tenths) => shades[shadeOf(tenths, range)] ?? 0);
  const picture = new OffscreenCanvas(TILE_SIDE, TILE_SIDE);
  contextOf(picture).putImageData(new ImageData(new Uint8ClampedArray(pixels.buffer), TILE_SIDE), 0, 0);
  pictures.set(tile, { palette, picture });
  return picture;
}
