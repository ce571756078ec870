import { useState } from "preact/hooks";
import { DAY, HOUR } from "../../text/time";
import { DIMENSIONS, distinctSites, type Site, type Van } from "../model";
import { NumberField, TextField, WindowFields } from "./Fields";
import { FormDialog } from "./FormDialog";
import { PlaceFields, type Surroundings } from "./PlaceFields";
import { numberIn, pointIn, skillsIn, textIn, windowIn } from "./values";
import { formText } from "./words";

const USUAL_SHIFT = { start: 8 * HOUR, end: 17 * HOUR };
const PRICES = ["fixed", "perHour", "perKm"] as const;

/** The choices of a place that are no depot's JSON. */
const NEW_SITE = "new";
const SAME_AS_START = "start";
const LAST_STOP = "last";

interface Props {
  /** Undefined for a new one. */
  van: Van | undefined;
  /** A new van begins as a copy of this, but for its name and phone. */
  model: Van | undefined;
  depots: readonly Site[];
  surroundings: Surroundings;
  onSave: (van: Van) => Promise<unknown>;
  onClose: () => void;
}

export function VanForm({ van, model, depots, surroundings, onSave, onClose }: Props) {
  const words = formText();
  return (
    <FormDialog
      title={van ? words.van.edit : words.van.add}
      latest={van}
      onSave={async (form, shown) => onSave(vanIn(form, shown))}
      onClose={onClose}
    >
      {(shown) => {
        const like = shown ?? model;
        const sites = distinctSites([...depots, like?.start ?? null, like?.end ?? null]);
        const noEnd = like?.endsAtLastStop ? LAST_STOP : SAME_AS_START;
        return (
          <>
            <div class="fields">
              <TextField label={words.name} name="name" initial={shown?.name} required />
              <TextField label={words.phone} name="phone" initial={shown?.phone} />
            </div>
            <div class="fields">
              <WindowFields
                labels={[words.van.shiftFrom, words.van.shiftUntil]}
                name="shift"
                initial={like?.shift ?? USUAL_SHIFT}
                required
              />
            </div>
            <SiteField
              name="start"
              sites={sites}
              initial={like?.start ?? sites[0] ?? NEW_SITE}
              surroundings={surroundings}
            />
            <SiteField name="end" sites={sites} initial={like?.end ?? noEnd} surroundings={surroundings} />
            <LimitFields like={like} />
          </>
        );
      }}
    </FormDialog>
  );
}

function vanIn(form: FormData, before: Van | undefined): Van {
  const siteIn = (name: string): Site | null => {
    const choice = textIn(form, name) ?? "";
    if (choice === SAME_AS_START || choice === LAST_STOP) return null;
    if (choice !== NEW_SITE) return JSON.parse(choice) as Site;
    const location = pointIn(form, `${name}.point`);
    return { name: textIn(form, `${name}.name`) ?? "", location, address: textIn(form, `${name}.address`) };
  };
  // A shift that ends before it begins ends on the next day.
  const written = windowIn(form, "shift", USUAL_SHIFT, before?.shift) ?? USUAL_SHIFT;
  const shift = written.end > written.start ? written : { ...written, end: written.end + DAY };
  const breakSeconds = Math.round(60 * (numberIn(form, "breakMinutes") ?? 0));
  const third = Math.round((shift.end - shift.start) / 3);
  const breakWindow = windowIn(form, "break", shift, before?.break?.window);
  const priceIn = (name: string) => numberIn(form, name) ?? 0;
  return {
    id: before?.id ?? 0,
    name: textIn(form, "name") ?? "",
    phone: textIn(form, "phone"),
    shift,
    start: siteIn("start") as Site,
    end: siteIn("end"),
    endsAtLastStop: form.get("end") === LAST_STOP,
    capacity: { weight: numberIn(form, "weight"), volume: numberIn(form, "volume"), pieces: numberIn(form, "pieces") },
    break:
      breakSeconds > 0
        ? { seconds: breakSeconds, window: breakWindow ?? { start: shift.start + third, end: shift.end - third } }
        : null,
    skills: skillsIn(form),
    prices: { fixed: priceIn("fixed"), perHour: priceIn("perHour"), perKm: priceIn("perKm") },
    mostStops: numberIn(form, "mostStops"),
  };
}

interface SiteProps {
  name: "start" | "end";
  sites: readonly Site[];
  initial: Site | string;
  surroundings: Surroundings;
}

function SiteField({ name, sites, initial, surroundings }: SiteProps) {
  const words = formText().van;
  const [choice, setChoice] = useState(typeof initial === "string" ? initial : JSON.stringify(initial));
  return (
    <>
      <label class="field">
        {words[name]}
        <select name={name} value={choice} onChange={(event) => setChoice(event.currentTarget.value)}>
          {name === "end" && <option value={SAME_AS_START}>{words.sameAsStart}</option>}
          {name === "end" && <option value={LAST_STOP}>{words.lastStop}</option>}
          {sites.map((site) => (
            <option key={JSON.stringify(site)} value={JSON.stringify(site)}>
              {site.name}
            </option>
          ))}
          <option value={NEW_SITE}>{words.newSite}</option>
        </select>
      </label>
      {choice === NEW_SITE && (
        <fieldset class="stack">
          <TextField label={words.siteName} name={`${name}.name`} initial="" required />
          <PlaceFields name={name} initial={undefined} surroundings={surroundings} />
        </fieldset>
      )}
    </>
  );
}

function LimitFields({ like }: { like: Van | undefined }) {
  const { van: words, skills, skillsExample } = formText();
  return (
    <>
      <div class="fields">
        {DIMENSIONS.map((name) => (
          <NumberField
            key={name}
            label={words.capacity[name]}
            name={name}
            initial={like?.capacity[name]}
            isWhole={name === "pieces"}
          />
        ))}
      </div>
      <div class="fields">
        <NumberField label={words.breakMinutes} name="breakMinutes" initial={like?.break && like.break.seconds / 60} />
        <WindowFields labels={[words.breakFrom, words.breakUntil]} name="break" initial={like?.break?.window} />
      </div>
      <div class="fields">
        {PRICES.map((name) => (
          <NumberField key={name} label={words.prices[name]} name={name} initial={like?.prices[name] || null} />
        ))}
      </div>
      <div class="fields">
        <TextField label={skills} name="skills" initial={like?.skills.join(", ")} example={skillsExample} />
        <NumberField label={words.mostStops} name="mostStops" initial={like?.mostStops} isWhole />
      </div>
    </>
  );
}
