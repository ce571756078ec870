import { minutes } from "../../text/format";
import { roundText } from "../words";
import type { Plan } from "./plan";

/** A later start is worth a word if it saves this much waiting. */
const LEAST_SAVING_SECONDS = 10 * 60;

/** The start that will do, to the full minute before it, if that is much later than the shift's. */
export function laterStartOf({ progress, round, clock }: Plan): string | undefined {
  if (progress.departure || progress.latestStart === null) return undefined;
  const saving = progress.latestStart - round.shift.start;
  if (saving < LEAST_SAVING_SECONDS) return undefined;
  return roundText().round.laterStart(clock.format(progress.latestStart), minutes(saving));
}
