import { Check, Send, X } from "lucide-preact";
import { useRef, useState } from "preact/hooks";
import { Door } from "../../door/Door";
import { joined } from "../../text/joined";
import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import { onFields } from "../../ui/forms";
import { useAction } from "../../ui/hooks";
import { Alert } from "../../ui/States";
import { lateness, timeOf, windowsOf } from "../figures";
import { doorOf, FAILURE_REASONS, type FailureReason, type OpenStop, type Site } from "../model";
import { dayText } from "../words";
import type { Driver } from "./driver";
import { OrderLoads } from "./OrderLoads";
import { type ProofDraft, ProofFields, proofOf } from "./ProofFields";
import { stopsAt } from "./view";
import { phoneText } from "./words";

/** How to get to a place, and whom to call there. */
export function SiteDoor({
  site,
  window = "",
}: {
  site: Site & { phone?: string | null; note?: string | null };
  window?: string;
}) {
  const contact = { address: site.address ?? null, phone: site.phone ?? null, note: site.note ?? null };
  return <Door contact={contact} at={site.location} window={window} />;
}

/** One open stop, with the buttons that close it. Goods that wait at one place are loaded with one tap. */
export function StopCard({ driver, stop }: { driver: Driver; stop: OpenStop }) {
  const words = phoneText();
  const { view, outbox, orderOf } = driver;
  const draft = useRef<ProofDraft>({}).current;
  const [isFailing, setFailing] = useState(false);
  const { busy, error, run } = useAction();
  const { kind } = stop.key;
  const together = stopsAt(view.open, stop);
  const door = doorOf(orderOf(stop), stop);
  const close = (reason?: FailureReason) =>
    run(async () => {
      const proof = await proofOf(draft, outbox);
      const outcome = reason ? words.failed[kind] : words.done[kind];
      driver.tell(
        together.map(({ key }) => ({ kind: reason ? "failed" : "done", stop: key, reason, proof })),
        joined(outcome, ...together.map((each) => orderOf(each).number)),
      );
    });
  const number = view.made.length + view.open.indexOf(stop) + 1;
  return (
    <>
      <section class="next-stop stack" aria-label={words.nextStop}>
        <div class="spread">
          <div>
            <span class="eyebrow">
              {joined(words.stopOf(number, view.made.length + view.open.length), dayText().kinds[kind])}
            </span>
            <h1 class="stop-name">{door.name}</h1>
          </div>
          <strong class="number">{timeOf(stop.begins)}</strong>
        </div>
        {stop.lateBy > 0 && <p>{words.late(lateness(stop.lateBy))}</p>}
        <OrderLoads orders={together.map(orderOf)} />
        <SiteDoor site={door} window={windowsOf(door.windows)} />
        <Button icon={Check} busy={busy} onClick={() => close()}>
          {words.done[kind]}
        </Button>
        <Button kind="quiet" icon={X} disabled={busy} onClick={() => setFailing(true)}>
          {words.failed[kind]}
        </Button>
      </section>
      <Alert error={!isFailing && error} />
      <details class="card proof-fields">
        <summary>{words.addProof}</summary>
        <div class="stack">
          <ProofFields draft={draft} hasRecipient />
          <Button kind="primary" icon={Check} busy={busy} onClick={() => close()}>
            {words.doneWithProof}
          </Button>
        </div>
      </details>
      {isFailing && (
        <Dialog title={joined(words.failed[kind], door.name)} onClose={() => setFailing(false)}>
          <form class="stack" onSubmit={onFields((form) => close(form.get("reason") as FailureReason))}>
            <fieldset class="options">
              <legend>{words.why}</legend>
              {FAILURE_REASONS.map((reason) => (
                <label key={reason}>
                  <input type="radio" name="reason" value={reason} required />
                  {dayText().failures[reason]}
                </label>
              ))}
            </fieldset>
            <ProofFields draft={draft} hasRecipient={false} />
            <Alert error={error} />
            <Button kind="danger" icon={Send} busy={busy}>
              {words.report}
            </Button>
          </form>
        </Dialog>
      )}
    </>
  );
}
