/** A version 4 UUID. Browsers offer their own only to secure pages, and a phone's link may be plain HTTP. */
export function newId(): string {
  const digits = [...crypto.getRandomValues(new Uint8Array(32))].map((byte) => (byte % 16).toString(16));
  return digits
    .with(12, "4")
    .with(16, "8")
    .join("")
    .replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}
