import { useId } from "preact/hooks";

interface Props<T> {
  label: string;
  hideLabel?: boolean;
  options: readonly T[];
  value: T;
  nameOf: (option: T) => string;
  onChange: (option: T) => void;
}

/** One of a few options, side by side. They are radio buttons, so the arrow keys move among them. */
export function Choice<T extends string | number>({ label, hideLabel, options, value, nameOf, onChange }: Props<T>) {
  const group = useId();
  return (
    <fieldset class="choice">
      <legend class={hideLabel ? "unseen" : "eyebrow"}>{label}</legend>
      <div>
        {options.map((option) => (
          <label key={option}>
            <input type="radio" name={group} checked={option === value} onChange={() => onChange(option)} />
            {nameOf(option)}
          </label>
        ))}
      </div>
    </fieldset>
  );
}
