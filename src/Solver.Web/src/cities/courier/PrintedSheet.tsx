import { render } from "preact";
import { useEffect } from "preact/hooks";
import { dispatchText } from "../../dispatch/words";
import { dayAndMinute } from "../../text/format";
import type { City } from "../api";
import { cityText } from "../words";
import type { Drive } from "./useDrive";
import { runInWords, stageName, timeOfDay } from "./wording";

/** Prints the drive's sheet in place of the page. It is made only then, since it may have ten thousand lines. */
export function usePrintedSheet(city: City, drive: Drive): void {
  useEffect(() => {
    const paper = document.getElementById("sheet");
    if (!paper) return undefined;
    const fill = () => render(<Sheet city={city} drive={drive} />, paper);
    addEventListener("beforeprint", fill);
    return () => {
      removeEventListener("beforeprint", fill);
      render(null, paper);
    };
  }, [city, drive]);
}

function Sheet({ city, drive }: { city: City; drive: Drive }) {
  return (
    <>
      <h1>{city.name}</h1>
      <p>
        {dispatchText().courier.start} {dayAndMinute(drive.dateAt(0))} ·{" "}
        {cityText().city.customers(city.customers.length)}
      </p>
      {drive.stages.map((stage) => (
        <section key={stageName(stage)}>
          <h2 class="spread">
            <span>
              {stage.done ? "☑" : "☐"} {stageName(stage)}
            </span>
            {timeOfDay(drive, stage.to.arrival)}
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
