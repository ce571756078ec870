import { BellRing } from "lucide-preact";
import { Button } from "../../ui/Button";
import { Alert, Note } from "../../ui/States";
import { say } from "../figures";
import type { Driver } from "./driver";
import { phoneText } from "./words";

/** What the dispatcher has changed, until the driver confirms it. */
export function ChangeNotice({ driver: { view, outbox }, onSeen }: { driver: Driver; onSeen: () => void }) {
  const words = phoneText();
  const { changes } = view;
  if (!changes) return null;
  const lines = [
    changes.added.length > 0 && words.added(changes.added.join(", ")),
    changes.removed.length > 0 && words.removed(changes.removed.join(", ")),
    changes.edited.length > 0 && words.edited(changes.edited.join(", ")),
    changes.isReordered && words.reordered,
    changes.hasNewNextStop && view.open.length > 0 && words.newNext,
  ].filter((line) => line !== false);
  const confirm = () => {
    outbox.add({ kind: "seen", version: view.version }, words.changed);
    onSeen();
  };
  return (
    <section class="card stack route-changed" role="alert">
      <h2 class="row">
        <BellRing />
        {words.changed}
      </h2>
      <ul>
        {lines.map((line) => (
          <li key={line} class="name">
            {line}
          </li>
        ))}
      </ul>
      <Button kind="primary" onClick={confirm}>
        {words.understood}
      </Button>
    </section>
  );
}

/** How the phone stands with the server. */
export function Connection({ driver: { outbox } }: { driver: Driver }) {
  const words = phoneText();
  const entries = outbox.entries.value;
  const waiting = entries.filter(({ refusal }) => !refusal).length;
  return (
    <>
      <Note>{!!outbox.error.value && (waiting > 0 ? words.unsent(waiting) : words.offline)}</Note>
      <Alert error={!outbox.isKept.value && waiting > 0 && words.notKept} />
      {entries.map(
        (entry) =>
          entry.refusal && (
            <div key={entry.report.id} class="spread">
              <Alert error={words.refused(entry.label, say(entry.refusal))} />
              <Button onClick={() => outbox.remove(entry)}>{words.understood}</Button>
            </div>
          ),
      )}
    </>
  );
}
