import { dispatchText } from "../../dispatch/words";
import { clock, day, duration } from "../../text/format";
import { text } from "../../text/language";
import { place } from "../api";
import type { Run } from "../route/directions";
import { cityText } from "../words";
import type { Drive, Stage } from "./useDrive";

const NO_BREAK = "\u00a0";

/** "East 12 blocks, wait 40 s". */
export function runInWords({ heading, blocks, wait }: Run): string {
  const words = cityText().courier;
  const run = words.run(words.headings[heading], blocks);
  return wait > 0 ? run + words.comma + words.wait(duration(wait)).replaceAll(" ", NO_BREAK) : run;
}

export function stageName({ stop, to }: Stage): string {
  return `${stop ? dispatchText().courier.stop(stop) : text().map.depot} ${place(to)}`;
}

/** The day of a second of the drive, or nothing if the drive starts on that day. */
export function laterDay(drive: Drive, second: number): string {
  const date = drive.dateAt(second);
  return date.toDateString() === drive.dateAt(0).toDateString() ? "" : day(date);
}

export const timeOfDay = (drive: Drive, second: number) =>
  `${laterDay(drive, second)} ${clock(drive.dateAt(second))}`.trim();
