const COLUMNS = 11;
const ROWS = 7;
const TOUR = "M2 5V3H1V2H3V1H6V2H8V1H10V3H9V5H7V4H6V6H4V5Z";
const STOPS = [
  [1, 2],
  [5, 1],
  [10, 1],
  [9, 4],
  [6, 6],
] as const;

/** A fixed scatter between 0 and 1, so that the picture is the same on every visit. */
const scatter = (index: number) => Math.abs(Math.sin(index * 12.9898) * 43_758.5453) % 1;

/** A decoration: a small city with a robot on its tour. One unit is one block. */
export function HeroCity() {
  const cells = Array.from({ length: COLUMNS * ROWS }, (_, index) => ({
    index,
    left: index % COLUMNS,
    top: Math.floor(index / COLUMNS),
  }));
  return (
    <svg class="hero-city" viewBox={`0 0 ${COLUMNS} ${ROWS}`} aria-hidden="true">
      {cells.map(({ index, left, top }) => (
        <rect
          key={index}
          x={left + 0.17}
          y={top + 0.17}
          width={0.66}
          height={0.66}
          rx={0.12}
          style={{ fill: `color-mix(in srgb, var(--heat-high) ${scatter(index) ** 3 * 90}%, var(--heat-middle))` }}
          opacity={0.35 + 0.65 * scatter(index)}
        />
      ))}
      <path class="hero-tour" d={TOUR} />
      {cells.map(({ index, left, top }) => (
        <circle
          key={index}
          class="hero-light"
          cx={left}
          cy={top}
          r={0.06}
          style={{ animationDuration: `${5 + 7 * scatter(index + 99)}s`, animationDelay: `${-9 * scatter(index)}s` }}
        />
      ))}
      {STOPS.map(([left, top], index) => (
        <g key={left} class="hero-stop" transform={`translate(${left} ${top}) scale(0.02)`}>
          <circle r={12} />
          <text y={4.5}>{index + 1}</text>
        </g>
      ))}
      <circle class="hero-robot" r={0.15} style={{ offsetPath: `path("${TOUR}")` }} />
    </svg>
  );
}
