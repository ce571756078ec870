import { Map as MapIcon } from "lucide-preact";
import { Link } from "wouter-preact";
import { gainOf, type Input, type Job } from "../../api/jobs";
import { percent, seconds } from "../../text/format";
import { text } from "../../text/language";
import { translate } from "../../text/serverMessages";
import { InputBadge } from "../../ui/Badge";

interface Props {
  job: Job;
  shown: Input | undefined;
  onChoose: (number: number) => void;
}

export function InputTable({ job, shown, onChoose }: Props) {
  const words = text().job;
  return (
    <table class="card inputs">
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
                  {input.periods === null
                    ? `${input.rows} × ${input.columns} · ${text().unit.customers(input.customers)}`
                    : words.roundSize(input.customers, input.periods)}
                  {input.unassigned > 0 && <b> · {words.unassigned(input.unassigned)}</b>}
                </small>
              )}
            </th>
            <td class="state">
              <InputBadge input={input} />
            </td>
            {input.error ? (
              <td colSpan={3} class="fault">
                {translate(input.error)}
                <small>{words.fixHint}</small>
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
  const words = text().job;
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
