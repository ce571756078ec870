import { Check, X } from "lucide-preact";
import type { StopRow } from "../../dispatch/courier/StopList";
import { type Entry, type Plan, timeOf } from "../plan/plan";
import { roundText } from "../words";

function markOf({ state, number }: Entry) {
  if (state === "delivered") return <Check />;
  if (state === "failed") return <X />;
  return number ?? "!";
}

function StopButton({ plan, entry, onOpen }: { plan: Plan; entry: Entry; onOpen: () => void }) {
  const { name, state, contact } = entry;
  const time = timeOf(entry);
  return (
    <button type="button" onClick={onOpen}>
      <span class="stop-number">{markOf(entry)}</span>
      <span>
        <b class="name">{name}</b>
        <small class="name">{state === "planned" ? contact.address : roundText().round.states[state]}</small>
      </span>
      <time>{time === undefined ? "" : plan.clock.format(time)}</time>
    </button>
  );
}

/** Each row opens its stop, so that any of them can be ticked off out of turn. */
export function stopRowsOf(plan: Plan, onOpen: (stop: number) => void): StopRow[] {
  return plan.onBoard.map((entry) => ({
    key: entry.index,
    look: entry.state,
    isNext: entry === plan.next,
    content: <StopButton plan={plan} entry={entry} onOpen={() => onOpen(entry.index)} />,
  }));
}
