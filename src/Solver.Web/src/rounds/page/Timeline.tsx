import { House } from "lucide-preact";
import { joined } from "../../text/joined";
import { type Entry, type Plan, reasonOf, timeOf } from "../plan/plan";
import { roundText } from "../words";
import { timeAxis } from "./timeAxis";

const LEGEND = ["driving", "waiting", "service", "window"] as const;

/** A row for each stop: the drive there, the wait and the service, against its windows. */
export function Timeline({ plan }: { plan: Plan }) {
  const words = roundText().round;
  const { round, progress, entries, clock, tight } = plan;
  const times = [round.shift.start, plan.departure, progress.return, ...entries.map(timeOf)].filter(
    (time) => typeof time === "number",
  );
  const { marks, fractionAt } = timeAxis(times);
  const bar = (look: string, from: number, to: number) => {
    const left = 100 * fractionAt(from);
    const right = 100 * fractionAt(to);
    // Even an empty bar has a least width, which would show a wait where there is none.
    if (look === "waiting" && right <= left) return null;
    return <i key={`${look} ${from}`} class={look} style={{ left: `${left}%`, right: `${100 - right}%` }} />;
  };
  const rowOf = (entry: Entry) => {
    const { index, number, name, state, tickedAt, visit, windows } = entry;
    const stateAndTime =
      tickedAt === undefined ? words.states[state] : `${words.states[state]} ${clock.format(tickedAt)}`;
    const remark = joined(state !== "planned" && stateAndTime, reasonOf(entry), clock.windows(windows));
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
    <section class="card stack round-timeline" style={{ "--steps": marks.length }}>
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
            {marks.map((time) => (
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
