import { Check, Undo2, X } from "lucide-preact";
import { StopCard } from "../../dispatch/courier/StopCard";
import { dispatchText } from "../../dispatch/words";
import { Door } from "../../door/Door";
import { text } from "../../text/language";
import { Button } from "../../ui/Button";
import { type Entry, type Plan, reasonOf, timeOf } from "../plan/plan";
import { roundText } from "../words";

interface Props {
  plan: Plan;
  entry: Entry;
  canReport: boolean;
  onTick: (kind: "delivered" | "failed") => void;
  onUndo: () => void;
}

function headingOf(plan: Plan, entry: Entry): string {
  const words = dispatchText().courier;
  if (entry.state !== "planned" || !entry.number) return roundText().round.states[entry.state];
  return entry === plan.next ? words.nextStop(entry.number, plan.loaded) : words.stop(entry.number);
}

/** All that a courier needs at one stop. */
export function EntryCard({ plan, entry, canReport, onTick, onUndo }: Props) {
  const words = dispatchText().courier;
  const { name, state, visit, windows, contact, location } = entry;
  const time = timeOf(entry);
  const reason = reasonOf(entry);
  const isEarly = visit && visit.begin > visit.arrival;
  const isDone = state === "delivered" || state === "failed";
  const arrival = time === undefined ? undefined : { label: isDone ? "" : words.arrive, time: plan.clock.format(time) };
  return (
    <StopCard look={state} heading={headingOf(plan, entry)} name={<p class="stop-name">{name}</p>} arrival={arrival}>
      {reason && <p class="reason">{reason}</p>}
      {isEarly && <p>{roundText().courier.serviceBegins(plan.clock.format(visit.begin))}</p>}
      <Door contact={contact} at={location} window={plan.clock.windows(windows)} />
      {canReport && isDone && (
        <Button icon={Undo2} onClick={onUndo}>
          {words.undo}
        </Button>
      )}
      {canReport && !isDone && (
        <>
          <Button icon={Check} onClick={() => onTick("delivered")}>
            {words.tick}
          </Button>
          <Button kind="quiet" icon={X} onClick={() => onTick("failed")}>
            {roundText().courier.couldNot}
          </Button>
        </>
      )}
    </StopCard>
  );
}

/** Takes the next stop's place once none is left. */
export function DepotCard({ plan: { round, progress, clock } }: { plan: Plan }) {
  const label = dispatchText().courier.arrive;
  const arrival = progress.return === null ? undefined : { label, time: clock.format(progress.return) };
  const name = <p class="stop-name">{text().map.depot}</p>;
  return (
    <StopCard heading={roundText().courier.allDone} name={name} arrival={arrival}>
      <Door contact={round.depot} at={round.end} window="" />
    </StopCard>
  );
}
