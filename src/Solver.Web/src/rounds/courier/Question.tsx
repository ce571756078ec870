import { minutes } from "../../text/format";
import { text } from "../../text/language";
import { Alert } from "../../ui/States";
import type { RoundClock } from "../clock";
import type { Doubt } from "./doubts";

/** Says why a time looks wrong. */
export function Question({ doubt, time, clock }: { doubt: Doubt; time: number; clock: RoundClock }) {
  const gap = minutes(Math.abs(time - doubt.against));
  return <Alert error={text().courier.doubts[doubt.kind](clock.format(time), gap, clock.format(doubt.against))} />;
}
