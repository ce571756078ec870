import { Map as MapIcon } from "lucide-preact";
import { useEffect, useRef } from "preact/hooks";
import { Link } from "wouter-preact";
import { percent, seconds } from "../../text/format";
import { translate } from "../../text/serverMessages";
import { gainOf, type Input, type Job } from "../api";
import { InputBadge } from "../Badge";
import type { KindOfInput } from "../kind";
import { jobText } from "../words";

interface Props {
  job: Job;
  kindOf: KindOfInput;
  shown: Input | undefined;
  /** Whether the user chose the shown input. */
  wasChosen: boolean;
  onChoose: (number: number) => void;
}

export function InputTable({ job, kindOf, shown, wasChosen, onChoose }: Props) {
  const words = jobText().job;
  const table = useRef<HTMLTableElement>(null);
  // Back finds the row that it left, however far down that is.
  // biome-ignore lint/correctness/useExhaustiveDependencies: only as the table first shows
  useEffect(() => {
    if (wasChosen) table.current?.querySelector('[aria-current="true"]')?.scrollIntoView({ block: "nearest" });
  }, []);
  return (
    <table ref={table} class="card inputs">
      <thead>
        <tr>
          <th>{words.input}</th>
          <th>{words.state}</th>
          <th class="number">{words.best}</th>
          <th class="number">{words.gain}</th>
          <th class="number">{words.bound}</th>
          <td />
        </tr>
      </thead>
      <tbody>
        {job.inputs.map((input) => (
          <tr key={input.number} aria-current={input === shown}>
            <th scope="row">
              <button
                type="button"
                class="name"
                disabled={input.bestTime === null}
                onClick={() => onChoose(input.number)}
              >
                {input.name}
              </button>
              {input.customers !== null && (
                <small>
                  {kindOf(input).sizeOf(input)}
                  {input.unassigned > 0 && <b> · {words.unassigned(input.unassigned)}</b>}
                </small>
              )}
            </th>
            <td class="state">
              <InputBadge input={input} />
            </td>
            {input.error ? (
              <td colSpan={3} class={`fault ${input.failure}`}>
                {translate(input.error)}
                <small>{input.failure && words.remedy[input.failure]}</small>
              </td>
            ) : (
              <Results input={input} />
            )}
            <td class="open">
              {input.bestTime !== null && (
                <Link
                  href={`/jobs/${job.id}/inputs/${input.number}`}
                  class="icon-button"
                  aria-label={words.mapOf(input.name)}
                >
                  <MapIcon />
                </Link>
              )}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Results({ input }: { input: Input }) {
  const words = jobText().job;
  const gain = gainOf(input);
  const bound = input.lowerBound ? seconds(input.lowerBound) : "–";
  return (
    <>
      <td class="number" data-name={words.best}>
        {/* A new key starts the highlight again. */}
        <b key={input.bestTime} class="fresh">
          {input.bestTime === null ? "–" : seconds(input.bestTime)}
        </b>
      </td>
      <td class={gain ? "number gain" : "number muted"} data-name={words.gain}>
        {gain === null ? "–" : percent(gain)}
      </td>
      <td class="number muted" data-name={words.bound}>
        {input.proven ? words.optimal : bound}
      </td>
    </>
  );
}
