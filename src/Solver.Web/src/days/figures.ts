import type { TimeWindow } from "../stops";
import { minutes, twoDigits } from "../text/format";
import { language } from "../text/language";
import { translate } from "../text/messages";
import { DAY, HOUR } from "../text/time";
import { DIMENSIONS, type Dimension, type Load, type Said } from "./model";
import { dayText } from "./words";

/** The end of a window that has none. */
export const NO_END = 2 * DAY;

/** As a time field holds it: "09:05". */
export function minuteOf(time: number): string {
  const ofDay = ((time % DAY) + DAY) % DAY;
  return `${twoDigits(ofDay / HOUR)}:${twoDigits((ofDay / 60) % 60)}`;
}

/** "09:05", or "01:30 +1" on the next day. */
export function timeOf(time: number): string {
  const days = Math.floor(time / DAY);
  return days === 0 ? minuteOf(time) : `${minuteOf(time)} ${days > 0 ? "+" : "−"}${Math.abs(days)}`;
}

export function windowsOf(windows: readonly TimeWindow[]): string {
  const words = dayText();
  const windowOf = ({ start, end }: TimeWindow) => {
    if (end >= NO_END) return words.from(timeOf(start));
    return start === 0 ? words.until(timeOf(end)) : `${timeOf(start)}–${timeOf(end)}`;
  };
  return windows.map(windowOf).join(", ");
}

/** A date of the calendar, which no time zone shifts. */
export const dateOf = (date: string) =>
  new Date(`${date}T12:00Z`).toLocaleDateString(language.value, { dateStyle: "full", timeZone: "UTC" });

/** Any lateness shows as at least a minute. */
export const lateness = (seconds: number) => minutes(Math.max(60, seconds));

const decimal = (value: number, digits: number) => value.toLocaleString("en", { maximumFractionDigits: digits });

export const money = (value: number) =>
  value.toLocaleString("en", { minimumFractionDigits: 2, maximumFractionDigits: 2 });

export const kilometres = (metres: number) => dayText().kilometres(decimal(metres / 1000, 1));

export const amountOf = (dimension: Dimension, value: number) => dayText().amount[dimension](decimal(value, 3));

/** Only the dimensions that it has. */
export const loadOf = (load: Load) =>
  DIMENSIONS.filter((dimension) => load[dimension] > 0)
    .map((dimension) => amountOf(dimension, load[dimension]))
    .join(" · ");

export const say = (said: Said) => translate(said.text, said);

/** Neighbours get hues that lie far apart. None is red, which marks trouble. */
export const colourOf = (van: number) => `hsl(${25 + Math.round((van * 114.6 + 80) % 300)} 62% 46%)`;
