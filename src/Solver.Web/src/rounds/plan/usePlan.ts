import { useProgress } from "../../dispatch/useProgress";
import { useLoad } from "../../ui/hooks";
import { getRound } from "../api";
import { Plan } from "./plan";

/** A round's plan as its dispatcher sees it: the best solution, and then what the courier makes of it. */
export function usePlan(url: string, bestTime: number | null) {
  const round = useLoad(url, () => getRound(url));
  const { value: view, error, retry: refresh } = useProgress(url, bestTime);
  const plan = round.value && view && new Plan(round.value, view.progress);
  return { plan, view, error: round.error ?? error, retry: round.retry, refresh };
}
