import { Route as RouteIcon } from "lucide-preact";
import { useState } from "preact/hooks";
import { localStamp } from "../../text/format";
import { text } from "../../text/language";
import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import { onFields } from "../../ui/forms";
import { useAction } from "../../ui/hooks";
import { Alert } from "../../ui/States";
import { type City, replan } from "../api";
import { CrossingFields, crossingIn } from "../CrossingFields";
import type { Round } from "./useDrive";

export function LateDialog({ city, round, onClose }: { city: City; round: Round; onClose: () => void }) {
  const words = text().courier;
  const { busy, error, run } = useAction();
  const [soonest] = useState(() => new Date(Math.max(Date.now(), round.dateAt(round.last.departure).getTime())));
  const plan = async (form: FormData) => {
    const leaveTime = Math.round((new Date(`${form.get("leave")}`).getTime() - round.start) / 1000);
    round.follow(await replan(city.url, crossingIn(form), leaveTime, round.waiting));
    onClose();
  };
  return (
    <Dialog title={words.late} onClose={onClose}>
      <p class="muted">{words.lateHint}</p>
      <form class="stack" onSubmit={onFields((form) => run(() => plan(form)))}>
        <div class="fields">
          <CrossingFields city={city} initial={round.last} />
        </div>
        <label class="field">
          {words.leaveAt}
          <input
            name="leave"
            type="datetime-local"
            required
            step={1}
            min={localStamp(round.dateAt(0))}
            defaultValue={localStamp(soonest)}
          />
        </label>
        <Alert error={error} />
        <Button kind="primary" icon={RouteIcon} busy={busy}>
          {words.replan}
        </Button>
      </form>
    </Dialog>
  );
}
