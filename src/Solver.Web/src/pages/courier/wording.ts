import { clock, day, duration, place } from "../../text/format";
import { text } from "../../text/language";
import type { Run } from "../../tour/directions";
import type { Round, Stage } from "./round";

/** "East 12 blocks, wait 40 s". */
export function runInWords({ heading, blocks, wait }: Run): string {
  const words = text().courier;
  return words.run(words.headings[heading], blocks) + (wait > 0 ? words.wait(duration(wait)) : "");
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
