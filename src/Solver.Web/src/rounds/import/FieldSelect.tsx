import { type Choices, type Column, FIELDS, type Field } from "./api";
import { importText } from "./words";

interface Props {
  label: string;
  column: Column;
  choices: Choices;
  onChange: (choices: Choices) => void;
}

export const withField = (choices: Choices, { key }: Column, field: Field): Choices => ({
  ...choices,
  columns: { ...choices.columns, [key]: field },
});

/** What one column holds. */
export function FieldSelect({ label, column, choices, onChange }: Props) {
  return (
    <select
      aria-label={label}
      value={choices.columns?.[column.key] ?? column.field}
      onChange={({ currentTarget }) => onChange(withField(choices, column, currentTarget.value as Field))}
    >
      {FIELDS.map((field) => (
        <option key={field} value={field}>
          {importText().sheet.fields[field]}
        </option>
      ))}
    </select>
  );
}
