import type { Round, TimeWindow } from "../api/rounds";
import { clock, dayAndMinute } from "../text/format";
import { text } from "../text/language";

const DAY = 86_400;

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
    const [date, first] = [new Date(time * 1000), new Date(this.shift.start * 1000)];
    return date.toDateString() === first.toDateString() ? this.minuteOf(time) : dayAndMinute(date);
  }

  /** As a time field holds it. */
  minuteOf(time: number): string {
    return this.isUnix
      ? clock(new Date(time * 1000)).slice(0, 5)
      : new Date((time % DAY) * 1000).toISOString().slice(11, 16);
  }

  /** An end that lies where the shift's does, or beyond, is left out. */
  windows(windows: readonly TimeWindow[]): string {
    const words = text().round;
    const each = windows.map(({ start, end }) =>
      end - this.shift.start >= DAY && end >= this.shift.end
        ? words.from(this.format(start))
        : start === 0
          ? words.by(this.format(end))
          : `${this.format(start)}–${this.format(end)}`,
    );
    return each.join(", ");
  }

  /** This moment. On a clock from midnight that is the phone's time of day, on the day of `near`. */
  now(near: number): number {
    return this.isUnix ? Math.floor(Date.now() / 1000) : this.parse(clock(new Date()), near);
  }

  /** The first moment with a time of day, "08:05" or "08:05:30", that is not over half a day before `near`. */
  parse(timeOfDay: string, near: number): number {
    const [hours = 0, minutes = 0, seconds = 0] = timeOfDay.split(":").map(Number);
    const midnight = this.isUnix ? new Date(near * 1000).setHours(0, 0, 0, 0) / 1000 : near - (near % DAY);
    const time = midnight + hours * 3600 + minutes * 60 + seconds;
    return time < near - DAY / 2 ? time + DAY : time;
  }
}
