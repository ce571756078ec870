import { Check, X } from "lucide-preact";
import type { Entry, Plan } from "../../../round/plan";
import { text } from "../../../text/language";

interface Props {
  plan: Plan;
  next: Entry | undefined;
  onOpen: (stop: number) => void;
}

/** The stops that the courier set out with. Any of them can be opened, and ticked off out of turn. */
export function StopList({ plan, next, onOpen }: Props) {
  return (
    <section class="card stack">
      <h2>{text().courier.stops}</h2>
      <ol class="round-stops">
        {plan
          .those("delivered", "failed", "planned", "dropped")
          .map(({ index, number, name, state, time, contact }) => (
            <li key={index} class={state} aria-current={index === next?.index}>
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
          ))}
      </ol>
    </section>
  );
}
