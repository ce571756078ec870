import { formatPoint, parsePoint } from "../../sheets/places/typedPoint";
import type { Coordinates, TimeWindow } from "../../stops";
import { DAY } from "../../text/time";
import { minuteOf, NO_END } from "../figures";
import { formText } from "./words";

// Reads the fields of a form by their names. A blank field gives null.

export const textIn = (form: FormData, name: string) => `${form.get(name) ?? ""}`.trim() || null;

export function numberIn(form: FormData, name: string): number | null {
  const text = textIn(form, name);
  return text === null ? null : Number(text);
}

export const skillsIn = (form: FormData) =>
  (textIn(form, "skills") ?? "")
    .split(/[,;，；、]/)
    .map((skill) => skill.trim())
    .filter(Boolean);

/** A point that was not touched keeps the decimals that its field does not show. */
export function pointIn(form: FormData, name: string, before?: Coordinates): Coordinates {
  const text = textIn(form, name) ?? "";
  const point = before && formatPoint(before) === text ? before : parsePoint(text);
  if (!point) throw new Error(formText().place.badPoint);
  return point;
}

/** What a window's two time fields hold. An end that it does not have is blank. */
export const fieldsOf = (window: TimeWindow | undefined) => ({
  from: window && window.start > 0 ? minuteOf(window.start) : "",
  until: window && window.end < NO_END ? minuteOf(window.end) : "",
});

/**
 * The window of two time fields; null if both are blank.
 * @param hours The day's, so that the small hours of a night shift are taken as the next day's.
 * @param before What the fields showed at first. Unless they have changed it stays, with its seconds and its day.
 */
export function windowOf(from: string, until: string, hours: TimeWindow, before?: TimeWindow): TimeWindow | null {
  const shown = fieldsOf(before);
  if (before && shown.from === from && shown.until === until) return before;
  if (!from && !until) return null;
  const secondsOf = (field: string) => {
    const [hour = 0, minute = 0] = field.split(":").map(Number);
    const seconds = (hour * 60 + minute) * 60;
    return seconds < hours.start && seconds + DAY <= hours.end ? seconds + DAY : seconds;
  };
  return { start: from ? secondsOf(from) : 0, end: until ? secondsOf(until) : NO_END };
}

export const windowIn = (form: FormData, name: string, hours: TimeWindow, before?: TimeWindow) =>
  windowOf(textIn(form, `${name}.from`) ?? "", textIn(form, `${name}.until`) ?? "", hours, before);
