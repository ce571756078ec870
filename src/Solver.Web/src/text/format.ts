import { language, text } from "./language";
import { DAY, HOUR } from "./time";

// Both languages group digits alike.
const wholeNumbers = new Intl.NumberFormat("en", { maximumFractionDigits: 0 });
export const twoDigits = (value: number) => `${Math.floor(value)}`.padStart(2, "0");

export const count = (value: number) => wholeNumbers.format(value);
export const percent = (fraction: number, digits = 1) => `${(fraction * 100).toFixed(digits)}%`;
export const seconds = (value: number) => text().unit.seconds(count(value));

/** A span of time in its two largest units: "6 min 27 s", "78 d 15 h". */
export function duration(span: number): string {
  const { unit } = text();
  const whole = Math.round(span);
  const parts = [
    [Math.floor(whole / DAY), unit.days],
    [Math.floor(whole / HOUR) % 24, unit.hours],
    [Math.floor(whole / 60) % 60, unit.minutes],
    [whole % 60, unit.seconds],
  ] as const;
  const first = parts.findIndex(([amount]) => amount > 0);
  if (first < 0) return unit.seconds(0);
  return parts
    .slice(first, first + 2)
    .filter(([amount]) => amount > 0)
    .map(([amount, name]) => name(amount))
    .join(" ");
}

/** A span of time as a stopwatch shows it: "06:27", "1:02:03", "78 d 15:07:15". */
export function stopwatch(span: number): string {
  const short = `${twoDigits((span / 60) % 60)}:${twoDigits(span % 60)}`;
  if (span < HOUR) return short;
  if (span < DAY) return `${Math.floor(span / HOUR)}:${short}`;
  return `${text().unit.days(Math.floor(span / DAY))} ${twoDigits((span / HOUR) % 24)}:${short}`;
}

export const clock = (date: Date) => [date.getHours(), date.getMinutes(), date.getSeconds()].map(twoDigits).join(":");
export const day = (date: Date) => date.toLocaleDateString(language.value, { month: "short", day: "numeric" });
export const dayAndMinute = (date: Date) => `${day(date)} ${clock(date).slice(0, 5)}`;

/** Local time as a datetime-local field holds it. */
export function localStamp(date: Date): string {
  return `${date.getFullYear()}-${twoDigits(date.getMonth() + 1)}-${twoDigits(date.getDate())}T${clock(date)}`;
}

export function bytes(size: number): string {
  if (size >= 1e9) return `${(size / 1e9).toFixed(1)} GB`;
  return size >= 1e6 ? `${(size / 1e6).toFixed(1)} MB` : `${Math.ceil(size / 1e3)} kB`;
}

/** A span of time to the minute, for plans that are no more exact than that. */
export const minutes = (span: number) => (span < 30 ? text().unit.minutes(0) : duration(Math.round(span / 60) * 60));
