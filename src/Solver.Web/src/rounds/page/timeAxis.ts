import { clamp } from "../../ui/clamp";

/** The seconds between two marks that read well, from ten minutes to a day. */
const STEPS = [600, 1800, 3600, 7200, 14_400, 43_200, 86_400];
const MOST_MARKS = 6;

/** An axis that holds all the times. It starts at its first mark, and ends one step after its last. */
export function timeAxis(times: readonly number[]) {
  const least = Math.min(...times);
  const most = Math.max(...times);
  const shortestStep = (most - least) / (MOST_MARKS - 1);
  const step = STEPS.find((each) => each > shortestStep) ?? shortestStep;
  const first = Math.floor(least / step) * step;
  const steps = Math.floor((most - first) / step) + 1;
  return {
    marks: Array.from({ length: steps }, (_, mark) => first + mark * step),
    /** Where a time lies, from 0 to 1. One beyond an end lies at that end. */
    fractionAt: (time: number) => clamp((time - first) / (steps * step), 0, 1),
  };
}
