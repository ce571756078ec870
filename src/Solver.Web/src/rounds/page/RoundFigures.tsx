import { minutes } from "../../text/format";
import { Figure } from "../../ui/Figure";
import type { Plan } from "../plan/plan";
import { roundText } from "../words";

/** What is still ahead of the courier. */
export function RoundFigures({ plan }: { plan: Plan }) {
  const words = roundText().round;
  const { departure, entries, progress, clock, round } = plan;
  const span = (progress.return ?? departure) - departure;
  const visits = plan.ahead.flatMap(({ visit }) => visit ?? []);
  const waiting = visits.reduce((sum, { arrival, begin }) => sum + begin - arrival, 0);
  const driving = span - visits.reduce((sum, { arrival, end }) => sum + end - arrival, 0);
  const delivered = plan.those("delivered").length;
  const planned = plan.those("planned").length;
  const open = entries.length - progress.ticks.length;

  return (
    <dl class="figures">
      <Figure
        name={words.back}
        value={progress.return === null ? "–" : clock.format(progress.return)}
        fraction={(departure - round.shift.start) / (departure + span - round.shift.start)}
      />
      {open > 0 ? (
        <Figure name={words.planned} value={`${planned} / ${open}`} fraction={planned / open} />
      ) : (
        <Figure
          name={words.delivered}
          value={`${delivered} / ${entries.length}`}
          fraction={delivered / entries.length}
        />
      )}
      <Figure name={words.drivingAhead} value={minutes(driving)} fraction={driving / span} />
      <Figure name={words.waitingAhead} value={minutes(waiting)} fraction={waiting / span} />
    </dl>
  );
}
