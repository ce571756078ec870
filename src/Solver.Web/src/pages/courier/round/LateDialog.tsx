import { Route as RouteIcon } from "lucide-preact";
import { useState } from "preact/hooks";
import type { Outbox } from "../../../api/outbox";
import type { Plan } from "../../../round/plan";
import { text } from "../../../text/language";
import { Button } from "../../../ui/Button";
import { Dialog } from "../../../ui/Dialog";
import { onFields } from "../../../ui/forms";

export function LateDialog({ plan, outbox, onClose }: { plan: Plan; outbox: Outbox; onClose: () => void }) {
  const words = text().courier;
  const { clock, departure, progress } = plan;
  const [soonest] = useState(() => Math.max(clock.now(departure), departure));
  const [from, setFrom] = useState(progress.departure?.stop ?? -1);

  const send = (form: FormData) => {
    outbox.send({ kind: "late", stop: from < 0 ? null : from, time: clock.parse(`${form.get("leave")}`, soonest) });
    onClose();
  };

  return (
    <Dialog title={words.late} onClose={onClose}>
      <p class="muted">{words.lateRoundHint}</p>
      <form class="stack" onSubmit={onFields(send)}>
        <label class="field">
          {words.leaveFrom}
          <select value={from} onChange={({ currentTarget }) => setFrom(Number(currentTarget.value))}>
            <option value={-1}>{text().map.depot}</option>
            {plan.those("delivered", "failed", "planned", "dropped").map(({ index, name }) => (
              <option key={index} value={index}>
                {name}
              </option>
            ))}
          </select>
        </label>
        <label class="field">
          {words.leaveAt}
          <input name="leave" type="time" required defaultValue={clock.minuteOf(soonest)} />
        </label>
        <Button kind="primary" icon={RouteIcon}>
          {words.replan}
        </Button>
      </form>
    </Dialog>
  );
}
