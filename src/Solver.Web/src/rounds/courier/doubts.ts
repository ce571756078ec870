import { minutes } from "../../text/format";
import { HOUR } from "../../text/time";
import type { RoundClock } from "../clock";
import type { Plan } from "../plan/plan";
import { roundText } from "../words";

/** A courier may report a delay a little after it has driven on. */
const MOST_SECONDS_AGO = HOUR / 2;

/** Beyond this, a time is likelier a mistake than a delay. */
const MOST_SECONDS_AHEAD = 3 * HOUR;

/** Why the phone asks before it reports a time. */
export interface Doubt {
  readonly kind: "beforeShift" | "ago" | "ahead" | "beforeLastTick" | "afterPlan";
  /** The time that it is held against, on the round's clock. */
  readonly against: number;
}

/** Whether the phone's clock looks wrong for a tick, as it does on the evening before. */
export function doubtOfTick(plan: Plan, now: number): Doubt | undefined {
  const { round, progress, expected } = plan;
  const lastTick = progress.ticks.at(-1)?.time;
  // A courier who has set out early is asked once, and not at every stop.
  const hasLeftEarly = plan.departure < round.shift.start;
  if (now < round.shift.start && !hasLeftEarly) return { kind: "beforeShift", against: round.shift.start };
  if (lastTick !== undefined && now < lastTick - MOST_SECONDS_AGO) return { kind: "beforeLastTick", against: lastTick };
  return now > expected + MOST_SECONDS_AHEAD ? { kind: "afterPlan", against: expected } : undefined;
}

/** Whether a time of leaving looks mistyped. */
export function doubtOfDelay(shiftStart: number, time: number, now: number): Doubt | undefined {
  if (time < shiftStart) return { kind: "beforeShift", against: shiftStart };
  if (time < now - MOST_SECONDS_AGO) return { kind: "ago", against: now };
  return time > Math.max(now, shiftStart) + MOST_SECONDS_AHEAD ? { kind: "ahead", against: now } : undefined;
}

/** The same time in the other half of the day, if that raises no doubt: AM typed for PM, or the reverse. */
export function otherHalfOfDay(shiftStart: number, time: number, now: number): number | undefined {
  return [time - 12 * HOUR, time + 12 * HOUR].find((other) => !doubtOfDelay(shiftStart, other, now));
}

/** Says why a time looks wrong. */
export function doubtInWords({ kind, against }: Doubt, time: number, clock: RoundClock): string {
  const gap = minutes(Math.abs(time - against));
  return roundText().courier.doubts[kind](clock.format(time), gap, clock.format(against));
}
