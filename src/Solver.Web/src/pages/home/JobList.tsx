import { Inbox } from "lucide-preact";
import { useState } from "preact/hooks";
import { Link } from "wouter-preact";
import { getJobs } from "../../api/jobs";
import { dayAndMinute } from "../../text/format";
import { text } from "../../text/language";
import { Badge } from "../../ui/Badge";
import { useInterval, useLoad } from "../../ui/hooks";
import { Pager } from "../../ui/Pager";
import { Alert, Blank, Pending } from "../../ui/States";

export function JobList() {
  const words = text().home;
  const [page, setPage] = useState(1);
  const { value: list, error, retry } = useLoad(`${page}`, () => getJobs(page));
  useInterval(3000, () => document.hidden || retry());
  return (
    <section class="card stack">
      <header class="spread">
        <h2>{words.recent}</h2>
        {list && <Pager page={page} pages={Math.ceil(list.total / list.pageSize)} onChange={setPage} />}
      </header>
      {list ? <Alert error={error} /> : <Pending error={error} retry={retry} />}
      {list?.total === 0 && <Blank icon={Inbox} title={words.none} hint={words.noneHint} />}
      <ul class="jobs">
        {list?.jobs.map((job) => (
          <li key={job.id}>
            <Link href={`/jobs/${job.id}`} class="spread">
              <div>
                <b class="name">{words.andMore(job.firstName ?? text().job.untitled, job.inputCount - 1)}</b>
                <small>
                  {dayAndMinute(new Date(job.createdAt))} · {words.solved(job.solvedCount, job.inputCount)}
                  {job.failedCount > 0 && ` · ${words.failed(job.failedCount)}`}
                </small>
              </div>
              <Badge state={job.state} />
            </Link>
          </li>
        ))}
      </ul>
    </section>
  );
}
