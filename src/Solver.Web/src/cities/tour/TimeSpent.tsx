import { duration, percent } from "../../text/format";
import type { Route } from "../route/route";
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
