import { type Choices, type SheetPreview, TIME_UNITS, type TimeUnit } from "./api";
import { ColumnList } from "./ColumnList";
import { FieldSelect } from "./FieldSelect";
import { importText } from "./words";

interface Props {
  preview: SheetPreview;
  choices: Choices;
  onChange: (choices: Choices) => void;
}

/** The characters of a row that tell it from the others in a list. */
const SHOWN_LETTERS = 60;

/** Where the header is and how each column was read, to be corrected. */
export function Columns({ preview, choices, onChange }: Props) {
  const words = importText().sheet;
  const { worksheets, topRows, columns } = preview;
  const chooseHeader = (row: number) =>
    onChange({ ...choices, header: topRows.find((each) => each.row === row)?.cells ?? [] });
  return topRows.length === 0 ? null : (
    <section class="card stack">
      <h2>{words.columns}</h2>
      <div class="fields">
        {worksheets.length > 1 && (
          <label class="field">
            {words.worksheet}
            <select
              value={preview.worksheet ?? ""}
              onChange={({ currentTarget }) => onChange({ ...choices, worksheet: currentTarget.value })}
            >
              {worksheets.map((name) => (
                <option key={name} value={name}>
                  {name}
                </option>
              ))}
            </select>
          </label>
        )}
        <label class="field">
          {words.headerRow}
          <select value={preview.headerRow} onChange={({ currentTarget }) => chooseHeader(Number(currentTarget.value))}>
            {topRows.map(({ row, cells }) => (
              <option key={row} value={row}>
                {`${words.row(row)} · ${cells.join(", ").slice(0, SHOWN_LETTERS)}`}
              </option>
            ))}
            <option value={0}>{words.noHeader}</option>
          </select>
        </label>
        {preview.isServiceUnitInDoubt && (
          <label class="field">
            {words.serviceUnit}
            <select
              value={choices.serviceUnit ?? ""}
              onChange={({ currentTarget }) => onChange({ ...choices, serviceUnit: currentTarget.value as TimeUnit })}
            >
              <option value="" disabled>
                {words.unanswered}
              </option>
              {TIME_UNITS.map((unit) => (
                <option key={unit} value={unit}>
                  {words.units[unit]}
                </option>
              ))}
            </select>
          </label>
        )}
      </div>
      <ColumnList
        columns={columns}
        selectOf={(column) => (
          <FieldSelect label={words.column(column.letters)} column={column} choices={choices} onChange={onChange} />
        )}
      />
    </section>
  );
}
