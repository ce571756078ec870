import { render } from "preact";
import { useEffect } from "preact/hooks";
import { dayAndMinute } from "../../text/format";
import { text } from "../../text/language";
import type { City } from "../api";
import type { Round } from "./useDrive";
import { runInWords, stageName, timeOfDay } from "./wording";

/** Prints the round's sheet in place of the page. It is made only then, since it may have ten thousand lines. */
export function usePrintedSheet(city: City, round: Round): void {
  useEffect(() => {
    const paper = document.getElementById("sheet");
    if (!paper) return undefined;
    const fill = () => render(<Sheet city={city} round={round} />, paper);
    addEventListener("beforeprint", fill);
    return () => {
      removeEventListener("beforeprint", fill);
      render(null, paper);
    };
  }, [city, round]);
}

function Sheet({ city, round }: { city: City; round: Round }) {
  return (
    <>
      <h1>{city.name}</h1>
      <p>
        {text().courier.start} {dayAndMinute(round.dateAt(0))} · {text().unit.customers(city.customers.length)}
      </p>
      {round.stages.map((stage) => (
        <section key={stageName(stage)}>
          <h2 class="spread">
            <span>
              {stage.done ? "☑" : "☐"} {stageName(stage)}
            </span>
            {timeOfDay(round, stage.to.arrival)}
          </h2>
          <ol>
            {stage.runs.map((run) => (
              <li key={run.to.step}>{runInWords(run)}</li>
            ))}
          </ol>
        </section>
      ))}
    </>
  );
}
