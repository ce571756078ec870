import { ArrowDown, ArrowLeft, ArrowRight, ArrowUp } from "lucide-preact";
import { useState } from "preact/hooks";
import { Button } from "../../ui/Button";
import { place } from "../api";
import { cityText } from "../words";
import type { Stage } from "./useDrive";
import { runInWords } from "./wording";

const ARROWS = { N: ArrowUp, E: ArrowRight, S: ArrowDown, W: ArrowLeft };
const FIRST_RUNS = 8;

export function Directions({ stage: { runs } }: { stage: Stage }) {
  const words = cityText().courier;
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
