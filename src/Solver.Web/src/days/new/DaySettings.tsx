import { HIGHEST_SPEED, type ImportSettings } from "../../sheets/api";
import { RouterFields } from "../../sheets/RouterFields";
import { importText } from "../../sheets/words";
import { text } from "../../text/language";
import { timeOf } from "../figures";
import type { DayPreview } from "./draft";

interface Props {
  preview: DayPreview;
  settings: ImportSettings;
  /** Whether the travel times are still to be chosen, as they are for a new day. */
  hasTravel: boolean;
  onChange: (changed: Partial<ImportSettings>) => void;
}

/** Which row is the depot, and where the travel times come from. */
export function DaySettings({ preview, settings, hasTravel, onChange }: Props) {
  const words = importText().sheet;
  const { choices } = settings;
  const slowdowns = preview.traffic.map(({ from, factor }) => `${timeOf(from)} × ${factor}`);
  return (
    <>
      <label class="field">
        {text().map.depot}
        <select
          value={preview.stops.some(({ key }) => key === choices.depot) ? choices.depot : ""}
          onChange={(event) => onChange({ choices: { ...choices, depot: event.currentTarget.value || undefined } })}
        >
          <option value="">{words.asInSheet}</option>
          {preview.stops.map(({ row, key, name }) => (
            <option key={row} value={key}>{`${name} · ${words.row(row)}`}</option>
          ))}
        </select>
      </label>
      {hasTravel && preview.profiles.length > 0 && (
        <RouterFields
          profiles={preview.profiles.map(({ name }) => ({ name, knowsHours: false }))}
          settings={settings}
          onChange={onChange}
        />
      )}
      {hasTravel && (
        <div class="fields">
          {preview.profile === null && (
            <label class="field">
              {words.speed}
              <input
                type="number"
                min={1}
                max={HIGHEST_SPEED}
                defaultValue={`${settings.speed}`}
                onChange={({ currentTarget: { value } }) => value && onChange({ speed: Number(value) })}
              />
            </label>
          )}
          <label class="field">
            {words.traffic}
            <input
              placeholder={words.trafficExample}
              defaultValue={settings.traffic ?? ""}
              onChange={(event) => onChange({ traffic: event.currentTarget.value })}
            />
          </label>
        </div>
      )}
      {hasTravel && <small class="one-line">{slowdowns.length > 1 ? slowdowns.join(" · ") : "\u00a0"}</small>}
    </>
  );
}
