import { clock, day, duration } from "../../text/format";
import { text } from "../../text/language";
import { place } from "../api";
import type { Run } from "../route/directions";
import type { Round, Stage } from "./useDrive";

const NO_BREAK = "\u00a0";

/** "East 12 blocks, wait 40 s". */
export function runInWords({ heading, blocks, wait }: Run): string {
  const words = text().courier;
  const run = words.run(words.headings[heading], blocks);
  return wait > 0 ? run + words.comma + words.wait(duration(wait)).replaceAll(" ", NO_BREAK) : run;
}

export function stageName({ stop, to }: Stage): string {
  return `${stop ? text().courier.stop(stop) : text().map.depot} ${place(to)}`;
}

/** The day of a second of the round, or nothing if the round starts on that day. */
export function laterDay(round: Round, second: number): string {
  const date = round.dateAt(second);
  return date.toDateString() === round.dateAt(0).toDateString() ? "" : day(date);
}

export const timeOfDay = (round: Round, second: number) =>
  `${laterDay(round, second)} ${clock(round.dateAt(second))}`.trim();
