import { useMemo } from "preact/hooks";
import { Choice } from "../../ui/Choice";
import { type DayTerms, GOALS } from "../model";
import { formText } from "./words";

export type ChosenTerms = Pick<DayTerms, "name" | "date" | "timeZone" | "goal">;

interface Props {
  terms: ChosenTerms;
  /** Whether the date and the zone can no longer change. */
  isClockFixed?: boolean;
  onChange: (changed: Partial<ChosenTerms>) => void;
}

export function TermsFields({ terms, isClockFixed, onChange }: Props) {
  const words = formText().terms;
  const zones = useMemo(() => [...new Set([terms.timeZone, ...Intl.supportedValuesOf("timeZone")])], [terms.timeZone]);
  return (
    <>
      <label class="field">
        {words.name}
        <input value={terms.name} required onInput={(event) => onChange({ name: event.currentTarget.value })} />
      </label>
      <div class="fields">
        <label class="field">
          {words.date}
          <input
            type="date"
            value={terms.date}
            required
            disabled={isClockFixed}
            onChange={({ currentTarget: { value } }) => value && onChange({ date: value })}
          />
        </label>
        <label class="field">
          {words.timeZone}
          <select
            value={terms.timeZone}
            disabled={isClockFixed}
            onChange={(event) => onChange({ timeZone: event.currentTarget.value })}
          >
            {zones.map((zone) => (
              <option key={zone}>{zone}</option>
            ))}
          </select>
        </label>
      </div>
      <Choice
        label={words.goal}
        options={GOALS}
        value={terms.goal}
        nameOf={(goal) => words.goals[goal]}
        onChange={(goal) => onChange({ goal })}
      />
    </>
  );
}
