import type { Plan } from "../../round/plan";
import { minutes } from "../../text/format";
import { text } from "../../text/language";
import { Figure } from "../../ui/Figure";

/** What is still ahead of the courier. */
export function RoundFigures({ plan }: { plan: Plan }) {
  const words = text().round;
  const { departure, entries, progress, clock, round } = plan;
  const planned = plan.those("planned");
  const span = (progress.return ?? departure) - departure;
  const waiting = progress.visits.reduce((sum, visit) => sum + visit.waiting, 0);
  const driving = span - waiting - planned.reduce((sum, { service }) => sum + service, 0);
  const served = planned.length + plan.those("delivered").length;

  return (
    <dl class="figures">
      <Figure
        name={words.back}
        value={progress.return === null ? "–" : clock.format(progress.return)}
        share={(departure - round.shift.start) / (departure + span - round.shift.start)}
      />
      <Figure name={words.served} value={`${served} / ${entries.length}`} share={served / entries.length} />
      <Figure name={words.drivingAhead} value={minutes(driving)} share={driving / span} />
      <Figure name={words.waitingAhead} value={minutes(waiting)} share={waiting / span} />
    </dl>
  );
}
