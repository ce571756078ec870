import { Check, Navigation, Phone, Undo2, X } from "lucide-preact";
import { text } from "../../text/language";
import { Button } from "../../ui/Button";
import type { Contact, Coordinates } from "../api";
import { type Entry, type Plan, reasonOf, timeOf } from "../plan/plan";
import { callLink, navigationLink } from "./phoneLinks";

interface Props {
  plan: Plan;
  entry: Entry;
  canReport: boolean;
  onTick: (kind: "delivered" | "failed") => void;
  onUndo: () => void;
}

/** All that a courier needs at one stop. */
export function StopCard({ plan, entry, canReport, onTick, onUndo }: Props) {
  const words = text().courier;
  const { name, number, state, visit, windows, contact, location } = entry;
  const time = timeOf(entry);
  const reason = reasonOf(entry);
  const waits = visit && visit.begin > visit.arrival;
  const isDone = state === "delivered" || state === "failed";
  const heading =
    state === "planned" && number
      ? entry === plan.next
        ? words.nextStop(number, plan.loaded)
        : words.stop(number)
      : text().round.states[state];
  return (
    <section class={`next-stop stack ${state}`} aria-live="polite">
      <div class="spread">
        <div>
          <h2 class="eyebrow">{heading}</h2>
          <p class="stop-name">{name}</p>
        </div>
        {time !== undefined && <Arrival label={isDone ? "" : words.arrive} time={plan.clock.format(time)} />}
      </div>
      {reason && <p class="reason">{reason}</p>}
      {waits && <p>{words.serviceBegins(plan.clock.format(visit.begin))}</p>}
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
            {words.couldNot}
          </Button>
        </>
      )}
    </section>
  );
}

export function Homeward({ plan: { round, progress, clock } }: { plan: Plan }) {
  return (
    <section class="next-stop stack" aria-live="polite">
      <div class="spread">
        <div>
          <h2 class="eyebrow">{text().courier.allDone}</h2>
          <p class="stop-name">{text().map.depot}</p>
        </div>
        {progress.return !== null && <Arrival label={text().courier.arrive} time={clock.format(progress.return)} />}
      </div>
      <Door contact={round.depot} at={round.end} window="" />
    </section>
  );
}

function Arrival({ label, time }: { label: string; time: string }) {
  return (
    <div class="number">
      <p class="eyebrow">{label}</p>
      <strong>{time}</strong>
    </div>
  );
}

function Door({
  contact: { address, phone, note },
  at,
  window,
}: {
  contact: Contact;
  at: Coordinates | null;
  window: string;
}) {
  const words = text().sheet.fields;
  const [call, navigate] = [callLink(phone), navigationLink(at, address)];
  const lines = [
    [words.address, address],
    [words.window, window],
    [words.phone, phone],
    [words.note, note],
  ];
  return (
    <>
      <dl class="door">
        {lines
          .filter(([, value]) => value)
          .map(([label, value]) => (
            <div key={label}>
              <dt>{label}</dt>
              <dd>{value}</dd>
            </div>
          ))}
      </dl>
      <div class="row even">
        {navigate && (
          <a class="button" href={navigate}>
            <Navigation />
            {text().courier.navigate}
          </a>
        )}
        {call && (
          <a class="button" href={call}>
            <Phone />
            {text().courier.call}
          </a>
        )}
      </div>
    </>
  );
}
