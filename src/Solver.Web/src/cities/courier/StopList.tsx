import { House } from "lucide-preact";
import { text } from "../../text/language";
import { place } from "../api";
import type { Round } from "./useDrive";
import { stageName, timeOfDay } from "./wording";

export function StopList({ round }: { round: Round }) {
  return (
    <ol class="stops">
      {round.earlier.map((at, index) => (
        <li key={place(at)}>
          <label>
            <input type="checkbox" checked disabled />
            {text().courier.stop(index + 1)} {place(at)}
          </label>
        </li>
      ))}
      {round.stages.map((stage) => (
        <li key={stageName(stage)} aria-current={stage === round.next}>
          {stage.stop ? (
            <label>
              <input type="checkbox" checked={stage.done} onChange={() => round.toggle(stage)} />
              {stageName(stage)}
            </label>
          ) : (
            <span>
              <House />
              {stageName(stage)}
            </span>
          )}
          <time>{timeOfDay(round, stage.to.arrival)}</time>
        </li>
      ))}
    </ol>
  );
}
