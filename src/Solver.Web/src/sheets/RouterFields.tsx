import { useState } from "preact/hooks";
import type { ImportSettings, SheetPreview } from "./api";
import { importText } from "./words";

interface Props {
  profiles: SheetPreview["profiles"];
  settings: ImportSettings;
  onChange: (changed: Partial<ImportSettings>) => void;
}

/** No profile's name can be this. */
const ESTIMATES = "";

/** What the server's router is asked for, or whether to make do with estimates. */
export function RouterFields({ profiles, settings: { useEstimates, profile, hours, day }, onChange }: Props) {
  const words = importText().sheet;
  const [typedHours, setTypedHours] = useState(hours ?? "");
  const chosen = profiles.find(({ name }) => name === (profile ?? profiles[0]?.name));
  const choose = (name: string) => {
    const knowsHours = profiles.some((each) => each.name === name && each.knowsHours);
    const isEstimated = name === ESTIMATES;
    onChange({
      useEstimates: isEstimated,
      profile: isEstimated ? undefined : name,
      hours: knowsHours ? typedHours : undefined,
    });
  };
  return (
    <>
      <label class="field">
        {words.timesFrom}
        <select
          value={useEstimates ? ESTIMATES : chosen?.name}
          onChange={({ currentTarget }) => choose(currentTarget.value)}
        >
          {profiles.map(({ name }) => (
            <option key={name} value={name}>
              {words.roadsFor(name)}
            </option>
          ))}
          <option value={ESTIMATES}>{words.estimates}</option>
        </select>
      </label>
      {!useEstimates && chosen?.knowsHours && (
        <>
          <label class="field">
            {words.hours}
            <input
              placeholder="7:00, 9:30, 16:00"
              value={typedHours}
              onInput={({ currentTarget: { value } }) => setTypedHours(value)}
              onChange={({ currentTarget: { value } }) => onChange({ hours: value })}
            />
          </label>
          <label class="field inline">
            {words.day}
            <input
              type="date"
              value={day ?? ""}
              onChange={({ currentTarget: { value } }) => onChange({ day: value || undefined })}
            />
          </label>
        </>
      )}
    </>
  );
}
