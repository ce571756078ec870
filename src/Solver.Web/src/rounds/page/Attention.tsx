import { minutes } from "../../text/format";
import { joined } from "../../text/joined";
import { type Entry, type Plan, reasonOf } from "../plan/plan";
import { roundText } from "../words";

const MOST_TIGHT = 5;

/** The stops that a dispatcher may have to call: those that are not served, and those with the least time to spare. */
export function Attention({ plan }: { plan: Plan }) {
  const words = roundText().round;
  const unserved = plan.those("failed", "dropped", "unassigned");
  const why = (entry: Entry) => reasonOf(entry) ?? words.states.failed;
  return (
    <>
      <StopNotes plan={plan} look="unserved" title={words.unserved(unserved.length)} entries={unserved} noteOf={why} />
      <StopNotes
        plan={plan}
        look="tight"
        title={words.tightest}
        entries={plan.tight.slice(0, MOST_TIGHT)}
        noteOf={({ visit }) => words.slack(minutes(visit?.slack ?? 0))}
      />
    </>
  );
}

interface Props {
  plan: Plan;
  look: string;
  title: string;
  entries: readonly Entry[];
  noteOf: (entry: Entry) => string;
}

function StopNotes({ plan, look, title, entries, noteOf }: Props) {
  return entries.length === 0 ? null : (
    <section class={`card stack attention ${look}`}>
      <h2>{title}</h2>
      <ul>
        {entries.map((entry) => (
          <li key={entry.index} class="spread">
            <div>
              <b class="name">{entry.name}</b>
              <small>{joined(plan.clock.windows(entry.windows), entry.contact.phone)}</small>
            </div>
            <span>{noteOf(entry)}</span>
          </li>
        ))}
      </ul>
    </section>
  );
}
