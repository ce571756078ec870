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
