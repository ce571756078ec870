import type { Input, JobState } from "../api/jobs";
import { text } from "../text/language";

export function Badge({ state }: { state: JobState | Input["state"] | "proven" | "improving" }) {
  return <span class={`badge ${state}`}>{text().state[state]}</span>;
}

/** An input is queued between its passes too, but then it has a tour already. */
export function InputBadge({ input: { proven, state, bestTime } }: { input: Input }) {
  return <Badge state={proven ? "proven" : state === "queued" && bestTime !== null ? "improving" : state} />;
}
