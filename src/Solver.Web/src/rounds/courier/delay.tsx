import { useState } from "preact/hooks";
import type { Statement } from "../../dispatch/api";
import type { DelayForm, TimeQuestion } from "../../dispatch/kind";
import { text } from "../../text/language";
import type { Plan } from "../plan/plan";
import { roundText } from "../words";
import { doubtInWords, doubtOfDelay, otherHalfOfDay } from "./doubts";

/** Stands for the depot among the numbers of the stops. */
const DEPOT = -1;

/** A round's delay is a report like any other, so it needs no signal. Its times are on the round's clock. */
export function delayFormOf(plan: Plan, send: (statement: Statement) => void): DelayForm {
  const { clock, round } = plan;
  return {
    hint: roundText().courier.lateHint,
    placeFields: <LeavingFrom plan={plan} />,
    timeField: { type: "time" },
    soonest: () => clock.minuteOf(Math.max(plan.now(), round.shift.start)),
    parseTime: (typed) => clock.parse(typed, plan.expected),
    questionAbout: (time) => questionAbout(plan, time),
    report: async (place, time) => {
      const from = Number(place.get("from"));
      send({ kind: "late", stop: from === DEPOT ? null : from, time });
    },
  };
}

function questionAbout(plan: Plan, time: number): TimeQuestion | undefined {
  const words = roundText().courier;
  const { clock, round } = plan;
  const doubt = doubtOfDelay(round.shift.start, time, plan.now());
  if (!doubt) return undefined;

  const answers = [{ label: words.leaveAnyway(clock.format(time)), time, isLikelier: false }];
  const likelier = otherHalfOfDay(round.shift.start, time, plan.now());
  if (likelier !== undefined) {
    answers.unshift({ label: words.iMeant(clock.format(likelier)), time: likelier, isLikelier: true });
  }
  return { text: doubtInWords(doubt, time, clock), answers };
}

/** The choice has a hidden field, because a re-plan can take the chosen stop out of the list while the dialog is open. */
function LeavingFrom({ plan }: { plan: Plan }) {
  const [from, setFrom] = useState(plan.progress.departure?.stop ?? DEPOT);
  return (
    <label class="field">
      {roundText().courier.leaveFrom}
      <select value={from} onChange={({ currentTarget }) => setFrom(Number(currentTarget.value))}>
        <option value={DEPOT}>{text().map.depot}</option>
        {plan.onBoard.map(({ index, name }) => (
          <option key={index} value={index}>
            {name}
          </option>
        ))}
      </select>
      <input type="hidden" name="from" value={from} />
    </label>
  );
}
