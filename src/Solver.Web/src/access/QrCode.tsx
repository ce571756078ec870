import { encode } from "uqr";

export function QrCode({ link }: { link: string }) {
  const { data, size } = encode(link, { border: 3 });
  const squares = data.flatMap((row, top) => row.map((isDark, left) => (isDark ? `M${left} ${top}h1v1h-1z` : "")));
  return (
    <svg class="qr" viewBox={`0 0 ${size} ${size}`} aria-hidden="true">
      <path d={squares.join("")} />
    </svg>
  );
}
