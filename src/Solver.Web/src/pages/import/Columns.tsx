import { type Column, FIELDS, type Field, type ImportSettings } from "../../api/sheets";
import { text } from "../../text/language";

interface Props {
  columns: readonly Column[];
  chosen: ImportSettings["columns"];
  onChange: (chosen: ImportSettings["columns"]) => void;
}

/** How each column was read, to be corrected. */
export function Columns({ columns, chosen, onChange }: Props) {
  const words = text().sheet;
  return columns.length === 0 ? null : (
    <section class="card stack">
      <h2>{words.columns}</h2>
      <ul class="columns">
        {columns.map(({ letters, header, field, samples }) => (
          <li key={letters} class={field === "none" ? "none" : undefined}>
            <span class="stop-number">{letters}</span>
            <div>
              <b class="name">{header}</b>
              <small class="name">{samples.join(" · ")}</small>
            </div>
            <select
              aria-label={words.column(letters)}
              value={chosen[letters] ?? field}
              onChange={({ currentTarget }) => onChange({ ...chosen, [letters]: currentTarget.value as Field })}
            >
              {FIELDS.map((each) => (
                <option key={each} value={each}>
                  {words.fields[each]}
                </option>
              ))}
            </select>
          </li>
        ))}
      </ul>
    </section>
  );
}
