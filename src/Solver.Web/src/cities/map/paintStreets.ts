import { clamp } from "../../ui/clamp";
import { shadeOf } from "./paintHeat";
import type { Easel } from "./scene";
import { TILE_SIDE, type Tiles } from "./tiles";
import type { Area } from "./view";

/** Half a street's width, in blocks. */
const KERB = 0.17;

/** From this many pixels a block, blocks have round corners; and from this many, lights count down. */
const ROUND_SCALE = 26;
const COUNTDOWN_SCALE = 84;

const tileOf = (line: number) => Math.floor((line - 1) / TILE_SIDE);
const cellOf = (row: number, column: number) => ((row - 1) % TILE_SIDE) * TILE_SIDE + ((column - 1) % TILE_SIDE);

/** Looks up each tile of an area once, and then finds a crossing's tile by arithmetic. */
function tilesOver(area: Area, fetchTile: (row: number, column: number) => Uint16Array | undefined) {
  const found: (Uint16Array | undefined)[][] = [];
  for (let row = tileOf(area.top); row <= tileOf(area.bottom); row++) {
    const line: (Uint16Array | undefined)[] = [];
    for (let column = tileOf(area.left); column <= tileOf(area.right); column++) line[column] = fetchTile(row, column);
    found[row] = line;
  }
  return (row: number, column: number) => found[tileOf(row)]?.[tileOf(column)];
}

/** Paints the streets, and between them the blocks, each as warm as its four corners are slow. */
export function paintStreets({ pen, view, palette, city }: Easel, tiles: Tiles): void {
  const area = view.areaOf(city);
  const { scale } = view;
  if (area.top > area.bottom || area.left > area.right) return;
  pen.fillStyle = palette.street;
  pen.beginPath();
  pen.roundRect(
    view.left(area.left - KERB * 1.6),
    view.top(area.top - KERB * 1.6),
    (area.right - area.left + KERB * 3.2) * scale,
    (area.bottom - area.top + KERB * 3.2) * scale,
    scale * KERB * 1.6,
  );
  pen.fill();
  pen.strokeStyle = palette.line;
  pen.lineWidth = 1;
  pen.stroke();

  const heatTile = tilesOver(area, (row, column) => tiles.heat(0, row, column));
  const delay = (row: number, column: number) => heatTile(row, column)?.[cellOf(row, column)] ?? 0;
  const colours: string[] = [];
  const side = scale * (1 - 2 * KERB);
  for (let row = area.top; row < area.bottom; row++) {
    for (let column = area.left; column < area.right; column++) {
      const sum = delay(row, column) + delay(row + 1, column) + delay(row, column + 1) + delay(row + 1, column + 1);
      const shade = shadeOf(sum / 4, city.heat[1]);
      colours[shade] ??= `rgb(${palette.heat.subarray(shade * 4, shade * 4 + 3).join()})`;
      pen.fillStyle = colours[shade];
      const left = view.left(column + KERB);
      const top = view.top(row + KERB);
      if (scale < ROUND_SCALE) {
        pen.fillRect(left, top, side, side);
      } else {
        pen.beginPath();
        pen.roundRect(left, top, side, side, scale * 0.11);
        pen.fill();
      }
    }
  }
}

/** Paints each light as it is at `time`: green is a disc and red a square, so that colour is not the only sign. */
export function paintLights({ pen, view, palette, city }: Easel, tiles: Tiles, time: number): void {
  const area = view.areaOf(city);
  const lightTile = tilesOver(area, (row, column) => tiles.lights(row, column));
  const countsDown = view.scale >= COUNTDOWN_SCALE;
  const radius = countsDown ? clamp(view.scale * 0.125, 12, 17) : clamp(view.scale * 0.085, 2, 7);
  pen.font = `800 ${radius * 0.9}px ${palette.font}`;
  // From afar there are so many that at full strength they would drown the tour.
  pen.globalAlpha = clamp(view.scale / 60, 0.55, 1);
  for (let row = area.top; row <= area.bottom; row++) {
    for (let column = area.left; column <= area.right; column++) {
      const tile = lightTile(row, column);
      if (!tile) continue;
      const green = tile[2 * cellOf(row, column)] ?? 0;
      const period = green + (tile[2 * cellOf(row, column) + 1] ?? 0);
      const phase = time % period;
      const left = view.left(column);
      const top = view.top(row);
      if (phase < green) {
        pen.fillStyle = palette.go;
        pen.beginPath();
        pen.arc(left, top, radius, 0, 2 * Math.PI);
        pen.fill();
      } else {
        pen.fillStyle = palette.stop;
        pen.fillRect(left - radius * 0.9, top - radius * 0.9, radius * 1.8, radius * 1.8);
      }
      if (countsDown) {
        pen.fillStyle = palette.casing;
        pen.fillText(`${Math.ceil((phase < green ? green : period) - phase)}`, left, top + 0.5);
      }
    }
  }
  pen.globalAlpha = 1;
}
