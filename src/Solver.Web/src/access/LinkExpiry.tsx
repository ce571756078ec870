import { dayAndMinute } from "../text/format";
import { text } from "../text/language";
import { accessText } from "./words";

const DAYS = [1, 7, 30];

/** Says when a link expires, and lets the user choose another time. */
export function LinkExpiry({ expiresAt, onChoose }: { expiresAt: string | null; onChoose: (days: number) => void }) {
  const words = accessText().expiry;
  return (
    <label class="field inline">
      {expiresAt ? words.until(dayAndMinute(new Date(expiresAt))) : words.never}
      <select value="" onChange={({ currentTarget }) => onChoose(Number(currentTarget.value))}>
        <option value="" disabled>
          {words.choose}
        </option>
        {DAYS.map((days) => (
          <option key={days} value={days}>
            {words.after(text().unit.days(days))}
          </option>
        ))}
      </select>
    </label>
  );
}
