import type { Input, JobState } from "./api";
import { jobText } from "./words";

type State = keyof ReturnType<typeof jobText>["state"];

function Badge({ state }: { state: State }) {
  return <span class={`badge ${state}`}>{jobText().state[state]}</span>;
}

interface JobProps {
  state: JobState;
  /** How many of its inputs have a tour. */
  solvedCount: number;
  failedCount: number;
}

/** The server calls a job finished whatever became of its inputs. */
export function JobBadge({ state, solvedCount, failedCount }: JobProps) {
  if (state !== "finished") return <Badge state={state} />;
  if (solvedCount === 0) return <Badge state="failed" />;
  return <Badge state={failedCount > 0 ? "partlyFailed" : state} />;
}

export function InputBadge({ input: { proven, state, failure, bestTime } }: { input: Input }) {
  if (proven) return <Badge state="proven" />;
  if (failure === "noTour") return <Badge state="noTour" />;
  // An input is queued between its passes too, but then it has a tour already.
  return <Badge state={state === "queued" && bestTime !== null ? "improving" : state} />;
}
