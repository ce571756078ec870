import { createContext } from "preact";
import { useContext } from "preact/hooks";
import { type Choices, type Column, FIELDS, type Field } from "./api";
import { importText } from "./words";

/** The fields that the page offers. */
export const OfferedFields = createContext<readonly Field[]>(FIELDS);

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
  const fields = useContext(OfferedFields);
  return (
    <select
      aria-label={label}
      value={choices.columns?.[column.key] ?? column.field}
      onChange={({ currentTarget }) => onChange(withField(choices, column, currentTarget.value as Field))}
    >
      {fields.map((field) => (
        <option key={field} value={field}>
          {importText().sheet.fields[field]}
        </option>
      ))}
    </select>
  );
}
