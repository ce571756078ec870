import type { Input, JobState } from "../api/jobs";
import { text } from "../text/language";

export function Badge({ state }: { state: JobState | Input["state"] | "proven" }) {
  return <span class={`badge ${state}`}>{text().state[state]}</span>;
}

export const InputBadge = ({ input }: { input: Input }) => <Badge state={input.proven ? "proven" : input.state} />;
