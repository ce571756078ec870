import { dispatchText } from "../../dispatch/words";
import type { ImportSettings, SheetPreview } from "../../sheets/api";
import { importText } from "../../sheets/words";
import { text } from "../../text/language";
import { RoundClock } from "../clock";

interface Props {
  preview: SheetPreview;
  settings: ImportSettings;
  onChange: (changed: Partial<ImportSettings>) => void;
}

/** The rounds that the sheet makes, and where and when they start. */
export function StartFields({ preview: { rounds, stops, remarks }, settings, onChange }: Props) {
  const words = importText().sheet;
  const [first] = rounds;
  const hasOneDepot = rounds.every(({ depotRow }) => depotRow === first?.depotRow);
  // While the depot is in question none is shown, so that any stop can be given as the answer.
  const isAsked = remarks.some(({ asks, isFault }) => asks === "depot" && isFault);
  const depot = hasOneDepot ? stops.find(({ row }) => row === first?.depotRow) : undefined;
  const assumedRow = isAsked ? "?" : (depot?.row ?? "");
  const chosenDepot = stops.find(({ key }) => key === settings.choices.depot);
  const namesakes = new Map<string, number>();
  for (const { name } of stops) namesakes.set(name, (namesakes.get(name) ?? 0) + 1);
  const chooseDepot = (row: string) =>
    onChange({ choices: { ...settings.choices, depot: stops.find((stop) => `${stop.row}` === row)?.key } });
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
            value={chosenDepot?.row ?? assumedRow}
            onChange={({ currentTarget }) => chooseDepot(currentTarget.value)}
          >
            {isAsked && (
              <option value="?" disabled>
                {words.unanswered}
              </option>
            )}
            <option value="">{words.asInSheet}</option>
            {stops.map(({ row, name }) => (
              <option key={row} value={row}>
                {namesakes.get(name) === 1 ? name : `${name} · ${words.row(row)}`}
              </option>
            ))}
          </select>
        </label>
        <label class="field">
          {dispatchText().courier.start}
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
