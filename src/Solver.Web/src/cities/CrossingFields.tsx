import type { City, Crossing } from "./api";
import { cityText } from "./words";

/** A form's fields for a row and a column of the city; `crossingIn` reads them. */
export function CrossingFields({ city, initial }: { city: City; initial?: Crossing }) {
  return (
    <>
      <label class="field">
        {cityText().map.row}
        <input name="x" type="number" required min={1} max={city.rows} defaultValue={initial?.x} />
      </label>
      <label class="field">
        {cityText().map.column}
        <input name="y" type="number" required min={1} max={city.columns} defaultValue={initial?.y} />
      </label>
    </>
  );
}

export const crossingIn = (form: FormData): Crossing => ({ x: Number(form.get("x")), y: Number(form.get("y")) });
