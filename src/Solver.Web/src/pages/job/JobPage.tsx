import { Hourglass } from "lucide-preact";
import { useState } from "preact/hooks";
import { isActive } from "../../api/jobs";
import { useLiveJob } from "../../api/liveJob";
import { dayAndMinute } from "../../text/format";
import { text } from "../../text/language";
import { translate } from "../../text/serverMessages";
import { Badge } from "../../ui/Badge";
import { useTitle } from "../../ui/hooks";
import { Alert, Blank, Note, Pending } from "../../ui/States";
import { InputTable } from "./InputTable";
import { JobActions } from "./JobActions";
import { JobFigures } from "./JobFigures";
import { Preview } from "./Preview";
import { RoundPreview } from "./RoundPreview";

export function JobPage({ id }: { id: string }) {
  const words = text().job;
  const live = useLiveJob(id);
  const [chosen, choose] = useState<number>();
  const job = live.job.value;
  const title = job && text().home.andMore(job.inputs[0]?.name ?? words.untitled, job.inputs.length - 1);
  useTitle(title);
  if (!job) return <Pending error={live.error.value} retry={() => live.connect()} />;

  const notices = (history.state as { notices?: string[] } | null)?.notices ?? [];
  const shown = job.inputs.find((input) => input.bestTime !== null && (chosen ?? input.number) === input.number);
  const Shown = shown?.periods ? RoundPreview : Preview;
  return (
    <div class="page job">
      <header class="job-head">
        <div>
          <div class="row">
            <Badge state={job.state} />
            <span class="muted">{dayAndMinute(new Date(job.createdAt))}</span>
          </div>
          <h1>{title}</h1>
        </div>
        <JobActions job={job} live={live} />
      </header>
      <Alert error={live.error.value && words.reconnecting} />
      <Alert error={isActive(job) && job.workers + job.setAside.length === 0 && words.noWorkers} />
      {job.setAside.map(({ name, reason }) => (
        <Alert key={name} error={isActive(job) && words.setAside(name, translate(reason))} />
      ))}
      <Alert error={job.error} />
      {notices.map((notice) => (
        <Note key={notice}>{translate(notice)}</Note>
      ))}
      <JobFigures job={job} live={live} />
      <div class="job-body">
        <InputTable job={job} shown={shown} onChoose={choose} />
        <section class="card preview">
          {shown ? (
            <Shown key={shown.number} live={live} input={shown} />
          ) : (
            <Blank icon={Hourglass} title={words.noTour} hint={isActive(job) ? words.noTourHint : words.endedHint} />
          )}
        </section>
      </div>
    </div>
  );
}
