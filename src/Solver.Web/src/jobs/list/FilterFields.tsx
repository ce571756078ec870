import { jobText } from "../words";
import type { Filter } from "./filter";

const STATES = ["queued", "running", "finished", "cancelled"] as const;

export function FilterFields({ filter, onChange }: { filter: Filter; onChange: (filter: Filter) => void }) {
  const words = jobText().filter;
  const field = (key: keyof Filter, type: "search" | "date") => (
    <label class={`field ${type}`}>
      {words[key]}
      <input
        type={type}
        value={filter[key]}
        onInput={({ currentTarget }) => onChange({ ...filter, [key]: currentTarget.value })}
      />
    </label>
  );
  return (
    <search class="job-filters">
      {field("name", "search")}
      {field("label", "search")}
      <label class="field">
        {words.state}
        <select
          value={filter.state}
          onChange={({ currentTarget }) => onChange({ ...filter, state: currentTarget.value })}
        >
          <option value="">{words.anyState}</option>
          {STATES.map((state) => (
            <option key={state} value={state}>
              {jobText().state[state]}
            </option>
          ))}
        </select>
      </label>
      {field("from", "date")}
      {field("to", "date")}
    </search>
  );
}
