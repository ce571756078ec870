import type { Coordinates } from "../../stops";

/** As people copy it from a map: the latitude first. */
export const formatPoint = ({ latitude, longitude }: Coordinates) => `${latitude.toFixed(6)}, ${longitude.toFixed(6)}`;

/** Undefined unless the text is two numbers with decimal points, so that "50,01" is never taken for a place. */
export function parsePoint(text: string): Coordinates | undefined {
  const parts = /^\s*(-?\d+\.\d+)\s*[,; ]\s*(-?\d+\.\d+)\s*$/.exec(text.normalize("NFKC"));
  const latitude = Number(parts?.[1]);
  const longitude = Number(parts?.[2]);
  return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 ? { latitude, longitude } : undefined;
}
