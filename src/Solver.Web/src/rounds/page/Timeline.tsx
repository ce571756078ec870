import { House } from "lucide-preact";
import { clamp } from "../../ui/clamp";
import { type Entry, type Plan, reasonOf, timeOf } from "../plan/plan";
import { roundText } from "../words";

const STEPS = [600, 1800, 3600, 7200, 14_400, 43_200, 86_400];
const MOST_MARKS = 6;
const LEGEND = ["driving", "waiting", "service", "window"] as const;

/** A row for each stop: the drive there, the wait and the service, against its windows. */
export function Timeline({ plan }: { plan: Plan }) {
  const words = roundText().round;
  const { round, progress, entries, clock, tight } = plan;
  const times = [round.shift.start, plan.departure, progress.return, ...entries.map(timeOf)].filter(
    (time) => typeof time === "number",
  );
  const [least, most] = [Math.min(...times), Math.max(...times)];
  const step = STEPS.find((each) => (most - least) / each < MOST_MARKS - 1) ?? (most - least) / (MOST_MARKS - 1);
  const first = Math.floor(least / step) * step;
  const steps = Math.floor((most - first) / step) + 1;
  const fraction = (time: number) => clamp((time - first) / (steps * step), 0, 1);
  const bar = (look: string, from: number, to: number) =>
    fraction(to) > fraction(from) || look !== "waiting" ? (
      <i
        key={`${look} ${from}`}
        class={look}
        style={{ left: `${100 * fraction(from)}%`, right: `${100 - 100 * fraction(to)}%` }}
      />
    ) : null;

  const rowOf = (entry: Entry) => {
    const { index, number, name, state, tickedAt, visit, windows } = entry;
    const stateAndTime =
      tickedAt === undefined ? words.states[state] : `${words.states[state]} ${clock.format(tickedAt)}`;
    const remarks = [state !== "planned" && stateAndTime, reasonOf(entry), clock.windows(windows)];
    const remark = remarks.filter(Boolean).join(" · ");
    return (
      <li key={index} class={tight.includes(entry) ? "tight" : state}>
        <span class="stop-number">{number ?? "!"}</span>
        <div>
          <b class="name" title={name}>
            {name}
          </b>
          <small class="name" title={remark}>
            {remark}
          </small>
        </div>
        <time>{visit ? clock.format(visit.arrival) : "–"}</time>
        <time>{visit ? clock.format(visit.begin) : "–"}</time>
        <div class="track">
          {windows.map(({ start, end }) => bar("window", start, end))}
          {visit && [
            bar("driving", visit.setOut, visit.arrival),
            bar("waiting", visit.arrival, visit.begin),
            bar("service", visit.begin, visit.end),
          ]}
          {tickedAt !== undefined && bar("ticked", tickedAt, tickedAt)}
        </div>
      </li>
    );
  };

  const lastLeft = plan.ahead.findLast(({ visit }) => visit)?.visit?.end ?? plan.departure;
  return (
    <section class="card stack round-timeline" style={{ "--steps": steps }}>
      <header class="spread">
        <h2>{words.timeline}</h2>
        <p class="row">
          {LEGEND.map((look) => (
            <span key={look}>
              <i class={`key ${look}`} /> {words.legend[look]}
            </span>
          ))}
        </p>
      </header>
      <ol>
        <li class="axis">
          <span class="time-label arrival">{words.columns.arrival}</span>
          <span class="time-label">{words.columns.begin}</span>
          <div class="track" aria-hidden="true">
            {Array.from({ length: steps }, (_, mark) => first + mark * step).map((time) => (
              <small key={time}>{clock.format(time)}</small>
            ))}
          </div>
        </li>
        {plan.onBoard.map(rowOf)}
        {progress.return !== null && (
          <li>
            <span class="stop-number depot">
              <House />
            </span>
            <b>{words.home}</b>
            <time>{clock.format(progress.return)}</time>
            <div class="track">{bar("driving", lastLeft, progress.return)}</div>
          </li>
        )}
        {plan.those("unassigned").map(rowOf)}
      </ol>
    </section>
  );
}
