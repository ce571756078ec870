import { useLayoutEffect, useRef } from "preact/hooks";
import uPlot from "uplot";
import { count } from "../text/format";
import { language, text } from "../text/language";
import { readTheme } from "../ui/colours";
import { theme } from "../ui/theme";
import type { Find } from "./useHistory";

const HEIGHT = 170;

/** One input's best time against the time that the job has run. */
export function Convergence({ tours }: { tours: readonly Find[] }) {
  const host = useRef<HTMLDivElement>(null);
  const [first, last] = [tours[0], tours.at(-1)];

  // biome-ignore lint/correctness/useExhaustiveDependencies: the ends stand for the tours between them
  useLayoutEffect(() => {
    const element = host.current;
    if (!element || !first || !last) return undefined;
    // The line runs on a little past the last tour, so that its level shows.
    const seconds = [...tours.map((tour) => tour.secondsRun), last.secondsRun * 1.15 + 0.5];
    const times = [...tours.map((tour) => tour.time), last.time];
    const plot = new uPlot(optionsFor(element.clientWidth, first.time), [seconds, times], element);
    const resizes = new ResizeObserver(() => plot.setSize({ width: element.clientWidth, height: HEIGHT }));
    resizes.observe(element);
    return () => {
      resizes.disconnect();
      plot.destroy();
    };
  }, [first?.time, last?.time, tours.length, theme.value, language.value]);

  return (
    <figure class="plot">
      <figcaption class="spread">
        <span class="eyebrow">{text().job.convergence}</span>
        <span class="muted">{text().job.tours(tours.length)}</span>
      </figcaption>
      <div ref={host} />
    </figure>
  );
}

function optionsFor(width: number, longestTime: number): uPlot.Options {
  const { font, colour } = readTheme();
  const axis = { stroke: colour("muted"), font: `600 11px ${font}`, ticks: { show: false } };
  return {
    width,
    height: HEIGHT,
    legend: { show: false },
    cursor: { show: false },
    scales: { x: { time: false, range: (_plot, _least, most) => [0, most] } },
    axes: [
      { ...axis, size: 26, grid: { show: false }, values: (_plot, ticks) => ticks.map(text().unit.seconds) },
      {
        ...axis,
        size: 12 + 6.5 * count(longestTime).length,
        grid: { stroke: colour("line"), width: 1 },
        values: (_plot, ticks) => ticks.map((tick) => (Number.isInteger(tick) ? count(tick) : "")),
      },
    ],
    series: [
      {},
      {
        stroke: colour("route"),
        fill: `${colour("route")}22`,
        width: 2,
        paths: uPlot.paths.stepped?.({ align: 1 }),
        points: { show: true, size: 6, fill: colour("route"), filter: (plot) => [...plot.data[0].keys()].slice(0, -1) },
      },
    ],
  };
}
