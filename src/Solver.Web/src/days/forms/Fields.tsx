import type { TimeWindow } from "../../stops";
import { fieldsOf } from "./values";

// These keep what is typed themselves, so a board that refreshes under a form does not disturb it.

interface FieldProps<T> {
  label: string;
  name: string;
  initial: T | null | undefined;
}

interface TextProps extends FieldProps<string> {
  required?: boolean;
  example?: string;
}

interface NumberProps extends FieldProps<number> {
  isWhole?: boolean;
  most?: number;
}

export function TextField({ label, name, initial, required, example }: TextProps) {
  return (
    <label class="field">
      {label}
      <input name={name} defaultValue={initial ?? ""} required={required} placeholder={example} autocomplete="off" />
    </label>
  );
}

export function NumberField({ label, name, initial, isWhole, most }: NumberProps) {
  return (
    <label class="field">
      {label}
      <input
        name={name}
        type="number"
        min={0}
        max={most}
        step={isWhole ? 1 : "any"}
        defaultValue={`${initial ?? ""}`}
      />
    </label>
  );
}

interface WindowProps {
  labels: readonly [string, string];
  name: string;
  initial: TimeWindow | undefined;
  required?: boolean;
}

export function WindowFields({ labels, name, initial, required }: WindowProps) {
  const { from, until } = fieldsOf(initial);
  return (
    <>
      <label class="field">
        {labels[0]}
        <input name={`${name}.from`} type="time" defaultValue={from || (required ? "00:00" : "")} required={required} />
      </label>
      <label class="field">
        {labels[1]}
        <input name={`${name}.until`} type="time" defaultValue={until} required={required} />
      </label>
    </>
  );
}
