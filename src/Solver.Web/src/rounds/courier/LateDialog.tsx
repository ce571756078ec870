import { Route as RouteIcon } from "lucide-preact";
import { useState } from "preact/hooks";
import { text } from "../../text/language";
import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import { onFields } from "../../ui/forms";
import type { Plan } from "../plan/plan";
import { doubtOfDelay, otherHalfOfDay } from "./doubts";
import { Question } from "./Question";

const DEPOT = -1;

interface Props {
  plan: Plan;
  onLate: (stop: number | null, time: number) => void;
  onClose: () => void;
}

export function LateDialog({ plan, onLate, onClose }: Props) {
  const words = text().courier;
  const { clock, progress, round } = plan;
  const [soonest] = useState(() => Math.max(plan.now(), round.shift.start));
  const [from, setFrom] = useState(progress.departure?.stop ?? DEPOT);
  const [doubted, setDoubted] = useState<number>();
  const doubtOf = (time: number) => doubtOfDelay(round.shift.start, time, plan.now());
  const doubt = doubted === undefined ? undefined : doubtOf(doubted);
  const leaveAt = (time: number) => onLate(from === DEPOT ? null : from, time);

  const submit = (form: FormData) => {
    const time = clock.parse(`${form.get("leave")}`, plan.expected);
    if (doubtOf(time)) setDoubted(time);
    else leaveAt(time);
  };

  const answers = (time: number) => {
    const likelier = otherHalfOfDay(round.shift.start, time, plan.now());
    return (
      <>
        {likelier !== undefined && (
          <Button kind="primary" onClick={() => leaveAt(likelier)}>
            {words.iMeant(clock.format(likelier))}
          </Button>
        )}
        <Button onClick={() => leaveAt(time)}>{words.leaveAnyway(clock.format(time))}</Button>
      </>
    );
  };

  return (
    <Dialog title={words.late} onClose={onClose}>
      <p class="muted">{words.lateRoundHint}</p>
      <form class="stack" onSubmit={onFields(submit)}>
        <label class="field">
          {words.leaveFrom}
          <select value={from} onChange={({ currentTarget }) => setFrom(Number(currentTarget.value))}>
            <option value={DEPOT}>{text().map.depot}</option>
            {plan.those("delivered", "failed", "planned", "dropped").map(({ index, name }) => (
              <option key={index} value={index}>
                {name}
              </option>
            ))}
          </select>
        </label>
        <label class="field">
          {words.leaveAt}
          <input
            name="leave"
            type="time"
            required
            defaultValue={clock.minuteOf(soonest)}
            onInput={() => setDoubted(undefined)}
          />
        </label>
        {doubt && doubted !== undefined ? (
          <>
            <Question doubt={doubt} time={doubted} clock={clock} />
            {answers(doubted)}
          </>
        ) : (
          <Button kind="primary" icon={RouteIcon}>
            {words.replan}
          </Button>
        )}
      </form>
    </Dialog>
  );
}
