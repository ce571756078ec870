import { Map as MapIcon } from "lucide-preact";
import { useEffect, useRef } from "preact/hooks";
import { Link } from "wouter-preact";
import { percent, seconds } from "../../text/format";
import { DownloadLink } from "../../ui/DownloadLink";
import { errorOf, gainOf, type Input, type Job, solutionUrl } from "../api";
import { InputBadge } from "../Badge";
import type { InputKind, KindOfInput } from "../kind";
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
  const bestTitle = job.inputs.some((input) => input.timeIsCost) ? words.bestOfAnyKind : words.best;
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
          <th class="number">{bestTitle}</th>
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
                {errorOf(input)}
                <small>{input.failure && words.remedy[input.failure]}</small>
              </td>
            ) : (
              <Results input={input} kind={kindOf(input)} bestTitle={bestTitle} />
            )}
            <td class="open">
              {input.bestTime !== null && <SolutionLink jobId={job.id} input={input} kind={kindOf(input)} />}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

interface RowProps {
  input: Input;
  kind: InputKind;
}

/** Leads to the input's page, or gives its solution's file if its kind has no page. */
function SolutionLink({ jobId, input, kind }: RowProps & { jobId: string }) {
  const words = jobText().job;
  return kind.inputPage ? (
    <Link href={`/jobs/${jobId}/inputs/${input.number}`} class="icon-button" aria-label={words.mapOf(input.name)}>
      <MapIcon />
    </Link>
  ) : (
    <DownloadLink
      url={solutionUrl(jobId, input.number)}
      fileName={input.outputName}
      class="icon-button"
      label={words.solutionOf(input.name)}
    />
  );
}

function Results({ input, kind, bestTitle }: RowProps & { bestTitle: string }) {
  const words = jobText().job;
  const gain = gainOf(input);
  const bound = input.lowerBound ? seconds(input.lowerBound) : "–";
  return (
    <>
      <td class="number" data-name={bestTitle}>
        {/* A new key starts the highlight again. */}
        <b key={input.bestTime} class="fresh">
          {input.bestTime === null ? "–" : (kind.bestOf ?? seconds)(input.bestTime, input)}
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
