import type { ImportSettings, SheetPreview } from "../../api/sheets";
import { RoundClock } from "../../round/clock";
import { text } from "../../text/language";

interface Props {
  preview: SheetPreview;
  settings: ImportSettings;
  onChange: (changed: Partial<ImportSettings>) => void;
}

/** The rounds that the sheet makes, and where and when they start. */
export function StartFields({ preview: { rounds, stops }, settings, onChange }: Props) {
  const words = text().sheet;
  const [first] = rounds;
  const hasOneDepot = rounds.every(({ depotRow }) => depotRow === first?.depotRow);
  return (
    <>
      <h2>{words.rounds(rounds.length)}</h2>
      {first && (
        <ul class="outlines">
          {rounds.map(({ courier, stops, shift }) => (
            <li key={courier} class="spread">
              <b class="name">{courier ?? words.fields.courier}</b>
              <span class="muted number">{words.outline(stops, new RoundClock(shift).format(shift.start))}</span>
            </li>
          ))}
        </ul>
      )}
      <div class="fields">
        <label class="field">
          {text().map.depot}
          <select
            value={settings.depot ?? (hasOneDepot ? (first?.depotRow ?? "") : "")}
            onChange={({ currentTarget: { value } }) => onChange({ depot: value || undefined })}
          >
            <option value="">{words.asInSheet}</option>
            {stops.map(({ row, name }) => (
              <option key={row} value={row}>
                {name}
              </option>
            ))}
          </select>
        </label>
        <label class="field">
          {text().courier.start}
          <input
            type="time"
            value={settings.start ?? (first ? new RoundClock(first.shift).minuteOf(first.shift.start) : "")}
            onInput={({ currentTarget: { value } }) => onChange({ start: value })}
          />
        </label>
      </div>
    </>
  );
}
