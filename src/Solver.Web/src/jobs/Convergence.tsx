import { useLayoutEffect, useRef } from "preact/hooks";
import uPlot from "uplot";
import { count } from "../text/format";
import { language, text } from "../text/language";
import { readTheme } from "../ui/colours";
import { theme } from "../ui/theme";
import type { Find } from "./useHistory";
import { jobText } from "./words";

const HEIGHT = 170;

interface Props {
  finds: readonly Find[];
  timeIsCost?: boolean | undefined;
}

/** One input's best time against the time that the job has run. */
export function Convergence({ finds, timeIsCost }: Props) {
  const words = jobText().job;
  const host = useRef<HTMLDivElement>(null);
  const first = finds[0];
  const last = finds.at(-1);

  // biome-ignore lint/correctness/useExhaustiveDependencies: the ends stand for the finds between them
  useLayoutEffect(() => {
    const element = host.current;
    if (!element || !first || !last) return undefined;
    // The line runs on a little past the last find, so that its level shows.
    const seconds = [...finds.map((find) => find.secondsRun), last.secondsRun * 1.15 + 0.5];
    const times = [...finds.map((find) => find.time), last.time];
    const plot = new uPlot(optionsFor(element.clientWidth, first.time), [seconds, times], element);
    const resizes = new ResizeObserver(() => plot.setSize({ width: element.clientWidth, height: HEIGHT }));
    resizes.observe(element);
    return () => {
      resizes.disconnect();
      plot.destroy();
    };
  }, [first?.time, last?.time, finds.length, theme.value, language.value]);

  return (
    <figure class="plot">
      <figcaption class="spread">
        <span class="eyebrow">{timeIsCost ? words.costConvergence : words.convergence}</span>
        <span class="muted">{words.tours(finds.length)}</span>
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
