import { useLoad } from "../ui/hooks";
import { getHistory, type Improvement, type Input, secondsRunUntil } from "./api";
import type { LiveJob } from "./liveJob";

/** A tour that became its input's best, with how long the job had run by then. */
export interface Find extends Improvement {
  readonly secondsRun: number;
}

/** One input's improvements, oldest first, kept current. */
export function useHistory(live: LiveJob, input: Input): readonly Find[] {
  // A better tour of a round can have the same time, and then only the end of its pass shows in the input.
  const version = [live.id, input.number, input.unassigned, input.bestTime, input.passes].join(" ");
  const { value: tours = [] } = useLoad(version, () => getHistory(live.id, input.number));
  const job = live.job.value;
  return job ? tours.map((tour) => ({ ...tour, secondsRun: secondsRunUntil(job, Date.parse(tour.foundAt)) })) : [];
}
