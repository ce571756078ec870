import { duration, percent, stopwatch } from "../../text/format";
import { place } from "../api";
import type { Route, Visit } from "../route/route";
import { cityText } from "../words";

export const ACTIVITIES = ["driving", "waiting", "crossing"] as const;

export function TimeSpent({ route }: { route: Route }) {
  const words = cityText().tour;
  return (
    <section class="spent">
      <h2 class="eyebrow">{words.spent}</h2>
      <div class="split">
        {ACTIVITIES.map((activity) => (
          <i key={activity} class={activity} style={{ flexGrow: route.spent[activity] }} />
        ))}
      </div>
      <dl>
        {ACTIVITIES.map((activity) => (
          <div key={activity}>
            <dt>
              <i class={`key ${activity}`} /> {words.activity[activity]}
            </dt>
            <dd>
              <b>{percent(route.spent[activity] / route.end.arrival, 0)}</b>
              <small>{duration(route.spent[activity])}</small>
            </dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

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
