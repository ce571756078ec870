import { Plus } from "lucide-preact";
import { useState } from "preact/hooks";
import type { TimeWindow } from "../../stops";
import { Button } from "../../ui/Button";
import { Choice } from "../../ui/Choice";
import { DIMENSIONS, type Order, type OrderStop, type Van } from "../model";
import { dayText } from "../words";
import { NumberField, TextField, WindowFields } from "./Fields";
import { FormDialog } from "./FormDialog";
import { PlaceFields, type Surroundings } from "./PlaceFields";
import { numberIn, pointIn, skillsIn, textIn, windowIn } from "./values";
import { formText } from "./words";

const SHAPES = ["delivery", "collection", "both"] as const;
const USUAL_SERVICE_MINUTES = 5;

type DoorName = "pickup" | "dropOff";

interface Props {
  /** Undefined for a new one. */
  order: Order | undefined;
  vans: readonly Van[];
  /** Whether it can no longer gain or lose a stop. */
  isShapeFixed: boolean;
  surroundings: Surroundings;
  onSave: (order: Order) => Promise<unknown>;
  onClose: () => void;
}

export function OrderForm({ order, onSave, onClose, ...rest }: Props) {
  const words = formText().order;
  const shifts = rest.vans.map(({ shift }) => shift);
  const hours = {
    start: Math.min(...shifts.map(({ start }) => start)),
    end: Math.max(...shifts.map(({ end }) => end)),
  };
  return (
    <FormDialog
      title={order ? words.edit : words.add}
      latest={order}
      onSave={async (form, shown) => onSave(orderIn(form, shown, hours))}
      onClose={onClose}
    >
      {(shown) => <OrderFields order={shown} {...rest} />}
    </FormDialog>
  );
}

function orderIn(form: FormData, before: Order | undefined, hours: TimeWindow): Order {
  const doorIn = (door: DoorName): OrderStop | null => {
    if (!form.has(`${door}.name`)) return null;
    const count = [...form.keys()].filter((key) => key.startsWith(door) && key.endsWith(".from")).length;
    const windowAt = (place: number) => windowIn(form, `${door}.${place}`, hours, before?.[door]?.windows[place]);
    return {
      name: textIn(form, `${door}.name`) ?? "",
      location: pointIn(form, `${door}.point`, before?.[door]?.location),
      address: textIn(form, `${door}.address`),
      phone: textIn(form, `${door}.phone`),
      note: textIn(form, `${door}.note`),
      service: Math.round(60 * (numberIn(form, `${door}.service`) ?? 0)),
      windows: Array.from({ length: count }, (_, place) => windowAt(place)).filter((window) => window !== null),
    };
  };
  const amountIn = (name: string) => numberIn(form, name) ?? 0;
  return {
    id: before?.id ?? 0,
    number: textIn(form, "number") ?? "",
    pickup: doorIn("pickup"),
    dropOff: doorIn("dropOff"),
    load: { weight: amountIn("weight"), volume: amountIn("volume"), pieces: amountIn("pieces") },
    skills: skillsIn(form),
    priority: amountIn("priority"),
    pinnedTo: numberIn(form, "pinnedTo"),
  };
}

function OrderFields({ order, vans, isShapeFixed, surroundings }: Omit<Props, "onSave" | "onClose">) {
  const words = formText();
  const firstShape = order?.dropOff ? "both" : "collection";
  const [shape, setShape] = useState<(typeof SHAPES)[number]>(order?.pickup ? firstShape : "delivery");
  return (
    <>
      <TextField label={words.order.number} name="number" initial={order?.number} required />
      {!isShapeFixed && (
        <Choice
          label={words.order.shape}
          hideLabel
          options={SHAPES}
          value={shape}
          nameOf={(each) => words.order.shapes[each]}
          onChange={setShape}
        />
      )}
      {shape !== "delivery" && <DoorFields door="pickup" stop={order?.pickup} surroundings={surroundings} />}
      {shape !== "collection" && <DoorFields door="dropOff" stop={order?.dropOff} surroundings={surroundings} />}
      <div class="fields">
        {DIMENSIONS.map((name) => (
          <NumberField
            key={name}
            label={words.order.load[name]}
            name={name}
            initial={order?.load[name] || null}
            isWhole={name === "pieces"}
          />
        ))}
      </div>
      <TextField label={words.skills} name="skills" initial={order?.skills.join(", ")} example={words.skillsExample} />
      <div class="fields">
        <NumberField label={words.order.priority} name="priority" initial={order?.priority} isWhole most={100} />
        <label class="field">
          {words.order.pinnedTo}
          <select name="pinnedTo">
            <option value="">{words.order.anyVan}</option>
            {vans.map(({ id, name }) => (
              <option key={id} value={id} selected={id === order?.pinnedTo}>
                {name}
              </option>
            ))}
          </select>
        </label>
      </div>
    </>
  );
}

interface DoorProps {
  door: DoorName;
  stop: OrderStop | null | undefined;
  surroundings: Surroundings;
}

function DoorFields({ door, stop, surroundings }: DoorProps) {
  const words = formText();
  const [windowCount, setWindowCount] = useState(Math.max(1, stop?.windows.length ?? 0));
  const places = [...Array(windowCount).keys()];
  return (
    <fieldset class="stack">
      <legend class="eyebrow">{dayText().kinds[door]}</legend>
      <div class="fields">
        <TextField label={words.name} name={`${door}.name`} initial={stop?.name} required />
        <TextField label={words.phone} name={`${door}.phone`} initial={stop?.phone} />
      </div>
      <PlaceFields name={door} initial={stop} surroundings={surroundings} />
      {places.map((place) => (
        <div key={place} class="fields">
          <WindowFields labels={[words.from, words.until]} name={`${door}.${place}`} initial={stop?.windows[place]} />
        </div>
      ))}
      <div class="fields">
        <NumberField
          label={words.order.service}
          name={`${door}.service`}
          initial={stop ? stop.service / 60 : USUAL_SERVICE_MINUTES}
        />
        <Button kind="quiet" icon={Plus} onClick={() => setWindowCount(windowCount + 1)}>
          {words.order.addWindow}
        </Button>
      </div>
      <TextField label={words.note} name={`${door}.note`} initial={stop?.note} />
    </fieldset>
  );
}
