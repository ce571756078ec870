import type { Coordinates } from "../api";

/** The link that calls a text's first phone number. Only its digits get into the link, whatever else the text holds. */
export function callLink(phone: string | null): string | undefined {
  // The 0 in +49 (0)30 is dialled only without the country's code.
  const written = (phone ?? "").normalize("NFKC").replace(/(\+\d+)\s*\(0\)/, "$1");
  const number = /\+?\(?\d[\d\s()./-]*\d/.exec(written)?.[0];
  // A slash after a whole number begins another.
  const digits = number
    ?.replace(/[^\d+/]/g, "")
    .replace(/^(.{8,}?)\/.*/, "$1")
    .replaceAll("/", "");
  return digits && digits.length >= 3 ? `tel:${digits}` : undefined;
}

/** The link that opens the phone's own maps. Apple's do not take geo: addresses. */
export function navigationLink(at: Coordinates | null, address: string | null): string | undefined {
  const goal = at ? `${at.latitude},${at.longitude}` : address && encodeURIComponent(address);
  if (!goal) return undefined;
  const isApple = /iPhone|iPad|Macintosh/.test(navigator.userAgent);
  if (isApple) return `maps://?daddr=${goal}`;
  return `geo:${at ? goal : "0,0"}?q=${goal}`;
}
