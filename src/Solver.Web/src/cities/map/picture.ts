import { contextOf, readPalette } from "./palette";

/** The map as it is now, with a caption below it, as a PNG. */
export function pictureOf(map: HTMLCanvasElement, caption: string): Promise<Blob> {
  const palette = readPalette();
  const band = Math.round((48 * map.width) / map.clientWidth);
  const picture = new OffscreenCanvas(map.width, map.height + band);
  const pen = contextOf(picture);
  pen.fillStyle = palette.ground;
  pen.fillRect(0, 0, picture.width, picture.height);
  pen.drawImage(map, 0, 0);
  pen.fillStyle = palette.ink;
  pen.font = `700 ${band / 3}px ${palette.font}`;
  pen.textBaseline = "middle";
  pen.fillText(caption, band / 2, map.height + band / 2, map.width - band);
  return picture.convertToBlob();
}
