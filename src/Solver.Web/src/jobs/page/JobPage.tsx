import { CircleOff, Hourglass } from "lucide-preact";
import { dayAndMinute } from "../../text/format";
import { translate } from "../../text/messages";
import { useTitle } from "../../ui/hooks";
import { Alert, Blank, Note, Pending } from "../../ui/States";
import { canImprove, errorOf, isActive, type Job } from "../api";
import { JobBadge } from "../Badge";
import type { KindOfInput } from "../kind";
import { Labels } from "../Labels";
import { useLiveJob } from "../liveJob";
import type { Accepted } from "../submit/upload";
import { jobText } from "../words";
import { useChosenInput } from "./chosenInput";
import { InputPreview } from "./InputPreview";
import { InputTable } from "./InputTable";
import { JobActions } from "./JobActions";
import { JobFigures } from "./JobFigures";

export function JobPage({ id, kindOf }: { id: string; kindOf: KindOfInput }) {
  const words = jobText().job;
  const live = useLiveJob(id);
  const [chosen, choose] = useChosenInput(id);
  const job = live.job.value;
  const title =
    job && (job.name ?? jobText().list.andMore(job.inputs[0]?.name ?? words.untitled, job.inputs.length - 1));
  useTitle(title);
  if (!job) return <Pending error={live.error.value} retry={() => live.refresh()} />;

  const { notices = [], noticeMessages } = (history.state ?? {}) as Partial<Accepted>;
  const solved = job.inputs.filter((input) => input.bestTime !== null);
  const failed = job.inputs.filter((input) => input.state === "failed");
  const shown = solved.find((input) => input.number === chosen) ?? solved[0];

  return (
    <div class="page job">
      <header class="job-head">
        <div>
          <div class="row">
            <JobBadge state={job.state} solvedCount={solved.length} failedCount={failed.length} />
            <span class="muted">
              {dayAndMinute(new Date(job.createdAt))}
              <Labels labels={job.labels} />
            </span>
          </div>
          <h1>{title}</h1>
        </div>
        <JobActions job={job} live={live} />
      </header>
      <Alert error={live.error.value && words.reconnecting} />
      <Alert error={isActive(job) && job.workers + job.setAside.length === 0 && words.noWorkers} />
      {job.setAside.map(({ name, reason, reasonMessage }) => (
        <Alert key={name} error={isActive(job) && words.setAside(name, translate(reason, reasonMessage))} />
      ))}
      <Alert error={errorOf(job)} />
      {notices.map((notice, place) => (
        <Note key={notice}>{translate(notice, noticeMessages?.[place])}</Note>
      ))}
      <JobFigures job={job} live={live} />
      <div class="job-body">
        <InputTable job={job} kindOf={kindOf} shown={shown} wasChosen={shown?.number === chosen} onChoose={choose} />
        <section class="card preview">
          {shown ? (
            <InputPreview key={shown.number} live={live} input={shown} kind={kindOf(shown)} />
          ) : (
            <NoTours job={job} />
          )}
        </section>
      </div>
    </div>
  );
}

function NoTours({ job }: { job: Job }) {
  const words = jobText().job;
  if (isActive(job)) return <Blank icon={Hourglass} title={words.noTour} hint={words.noTourHint} />;
  const hint = job.uploading || job.inputs.some(canImprove) ? words.endedHint : words.noInputHint;
  return <Blank icon={CircleOff} title={words.noTours} hint={hint} />;
}
