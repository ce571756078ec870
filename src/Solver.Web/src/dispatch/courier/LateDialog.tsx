import { Route as RouteIcon } from "lucide-preact";
import { useRef, useState } from "preact/hooks";
import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import { onFields } from "../../ui/forms";
import { useAction } from "../../ui/hooks";
import { Alert } from "../../ui/States";
import type { DelayForm } from "../kind";
import { dispatchText } from "../words";

/** Asks where the courier is and when it leaves. A time that looks mistyped is reported only after a question. */
export function LateDialog({ delay, onClose }: { delay: DelayForm; onClose: () => void }) {
  const words = dispatchText().courier;
  const form = useRef<HTMLFormElement>(null);
  const { busy, error, run } = useAction();
  const [soonest] = useState(delay.soonest);
  const [doubtedTime, setDoubtedTime] = useState<number>();
  const question = doubtedTime === undefined ? undefined : delay.questionAbout?.(doubtedTime);

  // The place is read only now, since the courier may change it while a question is open.
  const report = (time: number) => {
    const place = new FormData(form.current ?? undefined);
    run(() => delay.report(place, time).then(onClose));
  };
  const submit = (fields: FormData) => {
    const time = delay.parseTime(`${fields.get("leave")}`);
    if (delay.questionAbout?.(time)) setDoubtedTime(time);
    else report(time);
  };

  return (
    <Dialog title={words.late} onClose={onClose}>
      <p class="muted">{delay.hint}</p>
      <form ref={form} class="stack" onSubmit={onFields(submit)}>
        {delay.placeFields}
        <label class="field">
          {words.leaveAt}
          <input
            name="leave"
            {...delay.timeField}
            required
            defaultValue={soonest}
            onInput={() => setDoubtedTime(undefined)}
          />
        </label>
        <Alert error={question?.text ?? error} />
        {question?.answers.map(({ label, time, isLikelier }) => (
          <Button key={time} kind={isLikelier ? "primary" : undefined} onClick={() => report(time)}>
            {label}
          </Button>
        ))}
        {!question && (
          <Button kind="primary" icon={RouteIcon} busy={busy}>
            {words.replan}
          </Button>
        )}
      </form>
    </Dialog>
  );
}
