import { duration, stopwatch } from "../../text/format";
import { place } from "../api";
import type { Visit } from "../route/route";
import { cityText } from "../words";

export function LongestWaits({ waits, onChoose }: { waits: readonly Visit[]; onChoose: (visit: Visit) => void }) {
  const words = cityText().tour;
  return (
    <section>
      <h2 class="eyebrow">{words.longestWaits}</h2>
      {waits.length === 0 && <p class="muted">{words.noWaits}</p>}
      <ol class="waits">
        {waits.map((visit) => (
          <li key={visit.step}>
            <button type="button" onClick={() => onChoose(visit)}>
              <i class="key ring" />
              {place(visit)}
              <span class="muted">{stopwatch(visit.arrival)}</span>
              <b>{duration(visit.wait)}</b>
            </button>
          </li>
        ))}
      </ol>
    </section>
  );
}
