import { useState } from "preact/hooks";
import { percent, stopwatch } from "../../text/format";
import { Figure } from "../../ui/Figure";
import { useInterval } from "../../ui/hooks";
import { gainOf, isActive, type Job, secondsRunUntil } from "../api";
import type { LiveJob } from "../liveJob";
import { jobText } from "../words";

export function JobFigures({ job, live }: { job: Job; live: LiveJob }) {
  const words = jobText().job;
  const [, setShownSecond] = useState(0);
  useInterval(250, () => setShownSecond(Math.ceil(live.secondsLeft)));
  // A server that was off over the deadline ends the job only when it is back.
  const end = Math.min(Date.parse(job.endedAt ?? job.deadline), Date.parse(job.deadline));
  const span = secondsRunUntil(job, end);
  const all = job.inputs.length;
  const gains = job.inputs.map(gainOf).filter((gain) => gain !== null);
  const proven = job.inputs.filter((input) => input.proven).length;
  const meanGain = gains.reduce((sum, gain) => sum + gain, 0) / gains.length;
  return (
    <dl class="figures">
      {isActive(job) ? (
        <Figure
          name={words.timeLeft}
          value={stopwatch(Math.ceil(live.secondsLeft))}
          fraction={1 - live.secondsLeft / span}
        />
      ) : (
        <Figure name={words.took} value={stopwatch(Math.round(span))} fraction={1} />
      )}
      <Figure name={words.withTour} value={`${gains.length} / ${all}`} fraction={gains.length / all} />
      <Figure name={words.proven} value={`${proven} / ${all}`} fraction={proven / all} />
      <Figure name={words.meanGain} value={gains.length > 0 ? percent(meanGain) : "–"} fraction={meanGain} />
    </dl>
  );
}
