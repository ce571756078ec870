import type { Coordinates } from "../stops";

const DEGREES_PER_UNIT = 1e-5;
const FIRST_LETTER = 63;
const MORE_FOLLOWS = 32;

/** Reads Google's encoded polyline, with five decimals. */
export function decodePolyline(text: string): Coordinates[] {
  let position = 0;
  const readDifference = () => {
    let bits = 0;
    let letter = MORE_FOLLOWS;
    for (let shift = 0; letter >= MORE_FOLLOWS; shift += 5) {
      letter = text.charCodeAt(position++) - FIRST_LETTER;
      bits |= (letter % MORE_FOLLOWS) << shift;
    }
    // The lowest bit is the sign.
    return bits & 1 ? ~(bits >> 1) : bits >> 1;
  };
  const line: Coordinates[] = [];
  let north = 0;
  let east = 0;
  while (position < text.length) {
    north += readDifference();
    east += readDifference();
    line.push({ latitude: north * DEGREES_PER_UNIT, longitude: east * DEGREES_PER_UNIT });
  }
  return line;
}
