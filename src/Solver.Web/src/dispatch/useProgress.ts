import { useInterval, useLoad } from "../ui/hooks";
import { getProgress } from "./api";

const POLL_MILLISECONDS = 1500;

/** An input's progress, kept current for its dispatcher. */
export function useProgress(url: string, bestTime: number | null) {
  const loaded = useLoad(`${url} ${bestTime}`, async () => (bestTime === null ? undefined : getProgress(url)));
  useInterval(POLL_MILLISECONDS, () => document.hidden || loaded.retry());
  return loaded;
}
