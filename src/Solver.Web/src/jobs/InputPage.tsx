import { useEffect } from "preact/hooks";
import { TourPage } from "../cities/tour/TourPage";
import { RoundPage } from "../rounds/page/RoundPage";
import { NotFound, Pending } from "../ui/States";
import { useLiveJob } from "./liveJob";
import { rememberInput } from "./page/chosenInput";

/** One input of a job, on the page for its kind. */
export function InputPage({ id, number }: { id: string; number: number }) {
  const live = useLiveJob(id);
  useEffect(() => rememberInput(id, number), [id, number]);
  const job = live.job.value;
  if (!job) return <Pending error={live.error.value} retry={() => live.refresh()} />;
  const input = job.inputs.find((each) => each.number === number);
  if (!input) return <NotFound />;
  return input.periods ? <RoundPage live={live} input={input} /> : <TourPage live={live} input={input} />;
}
