import { ArrowDown, ArrowLeft, ArrowRight, ArrowUp, Check } from "lucide-preact";
import { useState } from "preact/hooks";
import { clock } from "../../text/format";
import { text } from "../../text/language";
import { Button } from "../../ui/Button";
import { place } from "../api";
import type { Round, Stage } from "./useDrive";
import { laterDay, runInWords, timeOfDay } from "./wording";

const ARROWS = { N: ArrowUp, E: ArrowRight, S: ArrowDown, W: ArrowLeft };
const FIRST_RUNS = 8;

export function NextStop({ round, customers, onTick }: { round: Round; customers: number; onTick: () => void }) {
  const words = text().courier;
  const { next, route } = round;
  return (
    <section class="next-stop stack" aria-live="polite">
      <div class="spread">
        <div>
          <h2 class="eyebrow">{next.stop ? words.nextStop(next.stop, customers) : words.homeward}</h2>
          <strong>{place(next.to)}</strong>
        </div>
        <div class="number">
          <p class="eyebrow">
            {words.arrive} {laterDay(round, next.to.arrival)}
          </p>
          <strong>{clock(round.dateAt(next.to.arrival))}</strong>
        </div>
      </div>
      <progress value={round.delivered / customers} aria-label={text().tour.delivered(round.delivered, customers)} />
      {route.walk.startTime > 0 && <p>{words.replanned(timeOfDay(round, route.end.arrival))}</p>}
      {next.stop && (
        <Button icon={Check} onClick={onTick}>
          {words.tick}
        </Button>
      )}
    </section>
  );
}

export function Directions({ stage: { runs } }: { stage: Stage }) {
  const words = text().courier;
  const [showsAll, setShowsAll] = useState(false);
  return (
    <section class="card stack">
      {runs.length === 0 && <p>{words.here}</p>}
      <ol class="directions">
        {(showsAll ? runs : runs.slice(0, FIRST_RUNS)).map((run) => {
          const Arrow = ARROWS[run.heading];
          return (
            <li key={run.to.step}>
              <Arrow />
              <b>{runInWords(run)}</b>
              <small>{place(run.to)}</small>
            </li>
          );
        })}
      </ol>
      {!showsAll && runs.length > FIRST_RUNS && (
        <Button onClick={() => setShowsAll(true)}>{words.allRuns(runs.length)}</Button>
      )}
    </section>
  );
}
