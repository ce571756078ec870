import { Check, X } from "lucide-preact";
import { text } from "../../text/language";
import { type Plan, timeOf } from "../plan/plan";

interface Props {
  plan: Plan;
  onOpen: (stop: number) => void;
}

/** The stops that the courier set out with. Any of them can be opened, and ticked off out of turn. */
export function StopList({ plan, onOpen }: Props) {
  return (
    <section class="card stack">
      <header class="spread">
        <h2>{text().courier.stops}</h2>
        <small>{text().round.columns.arrival}</small>
      </header>
      <ol class="round-stops">
        {plan.those("delivered", "failed", "planned", "dropped").map((entry) => {
          const { index, number, name, state, contact } = entry;
          const time = timeOf(entry);
          return (
            <li key={index} class={state} aria-current={entry === plan.next}>
              <button type="button" onClick={() => onOpen(index)}>
                <span class="stop-number">
                  {state === "delivered" ? <Check /> : state === "failed" ? <X /> : (number ?? "!")}
                </span>
                <span>
                  <b class="name">{name}</b>
                  <small class="name">{state === "planned" ? contact.address : text().round.states[state]}</small>
                </span>
                <time>{time === undefined ? "" : plan.clock.format(time)}</time>
              </button>
            </li>
          );
        })}
      </ol>
    </section>
  );
}
