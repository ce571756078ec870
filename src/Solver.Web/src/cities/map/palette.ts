import { readTheme } from "../../ui/colours";

const NAMES = [
  "ground",
  "street",
  "route",
  "casing",
  "rival",
  "go",
  "stop",
  "waiting",
  "pin",
  "pin-ink",
  "ink",
  "muted",
  "line",
] as const;

/** The number of shades from the quickest crossings to the slowest. */
export const SHADES = 32;

/** The style sheet's colours, for what is drawn on a canvas. */
export type Palette = Record<(typeof NAMES)[number], string> & {
  readonly font: string;
  /** Red, green, blue and alpha of each shade of heat. */
  readonly heat: Uint8ClampedArray<ArrayBuffer>;
};

export function readPalette(): Palette {
  const { font, colour } = readTheme();
  const ramp = contextOf(new OffscreenCanvas(SHADES, 1));
  const gradient = ramp.createLinearGradient(0, 0, SHADES, 0);
  ["heat-low", "heat-middle", "heat-high"].forEach((name, index) => {
    gradient.addColorStop(index / 2, colour(name));
  });
  ramp.fillStyle = gradient;
  ramp.fillRect(0, 0, SHADES, 1);
  const colours = Object.fromEntries(NAMES.map((name) => [name, colour(name)]));
  return { ...colours, font, heat: ramp.getImageData(0, 0, SHADES, 1).data } as Palette;
}

export function contextOf(canvas: OffscreenCanvas): OffscreenCanvasRenderingContext2D {
  const context = canvas.getContext("2d");
  if (!context) throw new Error("The browser gave no canvas.");
  return context;
}
