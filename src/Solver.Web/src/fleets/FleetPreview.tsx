import { solutionUrl } from "../jobs/api";
import type { InputProps } from "../jobs/kind";
import { DownloadLink } from "../ui/DownloadLink";
import { bestOf, fleetText } from "./words";

/** How much of a fleet's work its best solution does, and at what price. */
export function FleetPreview({ live, input }: InputProps) {
  const words = fleetText();
  const tasks = input.customers ?? 0;
  return (
    <>
      <p class="spread">
        <b>{words.served(tasks - input.unassigned, tasks)}</b>
        <span>{input.bestTime !== null && bestOf(input.bestTime, input)}</span>
      </p>
      <p class="muted">{words.whereRoutesAre}</p>
      <DownloadLink url={solutionUrl(live.id, input.number)} fileName={input.outputName} class="button">
        {words.download}
      </DownloadLink>
    </>
  );
}
