import { useEffect } from "preact/hooks";
import { Redirect } from "wouter-preact";
import { NotFound, Pending } from "../ui/States";
import type { KindOfInput } from "./kind";
import { useLiveJob } from "./liveJob";
import { rememberInput } from "./page/chosenInput";

interface Props {
  id: string;
  number: number;
  kindOf: KindOfInput;
}

/** One input of a job, on the page for its kind. */
export function InputPage({ id, number, kindOf }: Props) {
  const live = useLiveJob(id);
  useEffect(() => rememberInput(id, number), [id, number]);
  const job = live.job.value;
  if (!job) return <Pending error={live.error.value} retry={() => live.refresh()} />;
  const input = job.inputs.find((each) => each.number === number);
  if (!input) return <NotFound />;
  const Page = kindOf(input).inputPage?.Page;
  return Page ? <Page live={live} input={input} /> : <Redirect to={`/jobs/${id}`} replace />;
}
