import type { TimeWindow } from "../stops";
import { clock, dayAndMinute } from "../text/format";
import { text } from "../text/language";
import { DAY, HOUR } from "../text/time";
import type { Round } from "./api";
import { roundText } from "./words";

/** A shift without an end is taken to last this long, unless its plan goes on beyond the longest day. */
const USUAL_DAY = 12 * HOUR;
const LONGEST_DAY = 14 * HOUR;

/** Three years: a round that starts later counts Unix seconds, and not seconds from a midnight. */
const FIRST_TIMESTAMP = 100_000_000;

/** A round's clock, as people read it. */
export class RoundClock {
  private readonly isUnix;

  constructor(private readonly shift: Round["shift"]) {
    this.isUnix = shift.start >= FIRST_TIMESTAMP;
  }

  /** "08:05", with the day if that is not the first. */
  format(time: number): string {
    if (!this.isUnix) {
      const days = Math.floor(time / DAY) - Math.floor(this.shift.start / DAY);
      return this.minuteOf(time) + (days > 0 ? ` +${text().unit.days(days)}` : "");
    }
    const date = new Date(time * 1000);
    const first = new Date(this.shift.start * 1000);
    return date.toDateString() === first.toDateString() ? this.minuteOf(time) : dayAndMinute(date);
  }

  /** As a time field holds it. */
  minuteOf(time: number): string {
    return this.isUnix
      ? clock(new Date(time * 1000)).slice(0, 5)
      : new Date((time % DAY) * 1000).toISOString().slice(11, 16);
  }

  windows(windows: readonly TimeWindow[]): string {
    return windows.map((window) => this.window(window)).join(", ");
  }

  /** This moment. On a clock from midnight that is the phone's time of day, placed as `parse` places it. */
  now(expected: number): number {
    return this.isUnix ? Math.floor(Date.now() / 1000) : this.parse(clock(new Date()), expected);
  }

  /**
   * The moment with a time of day, "08:05" or "08:05:30", that lies nearest to the shift. A report at a wrong time
   * therefore cannot move later ones to another day. Only a round of several days goes by the time that it `expected`.
   */
  parse(timeOfDay: string, expected: number): number {
    const [hours = 0, minutes = 0, seconds = 0] = timeOfDay.split(":").map(Number);
    const earliest = Math.max(0, this.middleOfDay(expected) - DAY / 2);
    const inDay = (near: number) =>
      this.isUnix
        ? new Date(near * 1000).setHours(hours, minutes, seconds, 0) / 1000
        : near - (near % DAY) + hours * HOUR + minutes * 60 + seconds;
    const onFirstDay = inDay(earliest);
    return onFirstDay >= earliest ? onFirstDay : inDay(earliest + DAY);
  }

  /** A window that is open at one end is written without that end. */
  private window({ start, end }: TimeWindow): string {
    const words = roundText().round;
    const neverCloses = end - this.shift.start >= DAY && end >= this.shift.end;
    if (neverCloses) return words.from(this.format(start));
    if (start === 0) return words.by(this.format(end));
    return `${this.format(start)}–${this.format(end)}`;
  }

  private middleOfDay(expected: number): number {
    const { start, end } = this.shift;
    if (end - start <= DAY) return Math.floor((start + end) / 2);
    return expected - start > LONGEST_DAY ? expected : start + USUAL_DAY / 2;
  }
}
