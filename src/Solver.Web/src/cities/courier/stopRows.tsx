import { House } from "lucide-preact";
import type { StopRow } from "../../dispatch/courier/StopList";
import { dispatchText } from "../../dispatch/words";
import { place } from "../api";
import type { Drive } from "./useDrive";
import { stageName, timeOfDay } from "./wording";

/** Each row has a box to tick, except those that were done before a re-plan, and the depot's. */
export function stopRowsOf(drive: Drive): StopRow[] {
  const earlier = drive.earlier.map((at, index) => ({
    key: place(at),
    content: (
      <label>
        <input type="checkbox" checked disabled />
        {dispatchText().courier.stop(index + 1)} {place(at)}
      </label>
    ),
  }));
  const onThisWalk = drive.stages.map((stage) => ({
    key: stageName(stage),
    isNext: stage === drive.next,
    content: (
      <>
        {stage.stop ? (
          <label>
            <input type="checkbox" checked={stage.done} onChange={() => drive.toggle(stage)} />
            {stageName(stage)}
          </label>
        ) : (
          <span>
            <House />
            {stageName(stage)}
          </span>
        )}
        <time>{timeOfDay(drive, stage.to.arrival)}</time>
      </>
    ),
  }));
  return [...earlier, ...onThisWalk];
}
