import { minutes } from "../../text/format";
import { Figure } from "../../ui/Figure";
import type { Plan } from "../plan/plan";
import { roundText } from "../words";
import { secondsAhead } from "./ahead";

/** What is still ahead of the courier. */
export function RoundFigures({ plan }: { plan: Plan }) {
  const words = roundText().round;
  const { departure, entries, progress, clock, round } = plan;
  const { total, driving, waiting } = secondsAhead(plan);
  const elapsed = departure - round.shift.start;
  const delivered = plan.those("delivered").length;
  const planned = plan.those("planned").length;
  const open = entries.length - progress.ticks.length;

  return (
    <dl class="figures">
      <Figure
        name={words.back}
        value={progress.return === null ? "–" : clock.format(progress.return)}
        fraction={elapsed / (elapsed + total)}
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
      <Figure name={words.drivingAhead} value={minutes(driving)} fraction={driving / total} />
      <Figure name={words.waitingAhead} value={minutes(waiting)} fraction={waiting / total} />
    </dl>
  );
}
