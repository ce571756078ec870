import { useLoad } from "../ui/hooks";
import { getHistory, type Improvement, type Input, secondsRunUntil } from "./api";
import type { LiveJob } from "./liveJob";

/** A solution that became its input's best, with how long the job had run by then. */
export interface Find extends Improvement {
  readonly secondsRun: number;
}

/** One input's improvements, oldest first, kept current. */
export function useHistory(live: LiveJob, input: Input): readonly Find[] {
  // A better solution can have the same time, and then only the end of its pass shows in the input.
  const version = [live.id, input.number, input.unassigned, input.bestTime, input.passes].join(" ");
  const { value: improvements = [] } = useLoad(version, () => getHistory(live.id, input.number));
  const job = live.job.value;
  return job
    ? improvements.map((each) => ({ ...each, secondsRun: secondsRunUntil(job, Date.parse(each.foundAt)) }))
    : [];
}
