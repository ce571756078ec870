import { Inbox, SearchX } from "lucide-preact";
import { useEffect } from "preact/hooks";
import { Link, useSearchParams } from "wouter-preact";
import { dayAndMinute } from "../../text/format";
import { Button } from "../../ui/Button";
import { useInterval, useLoad } from "../../ui/hooks";
import { Pager } from "../../ui/Pager";
import { Alert, Blank, Pending } from "../../ui/States";
import { getJobs, type JobSummary } from "../api";
import { JobBadge } from "../Badge";
import { Labels } from "../Labels";
import { jobText } from "../words";
import { FilterFields } from "./FilterFields";
import { addressOf, type Filter, filterIn, isFiltering, pageIn, queryOf } from "./filter";

export function JobList() {
  const words = jobText().list;
  const [address, setAddress] = useSearchParams();
  const filter = filterIn(address);
  const page = pageIn(address);
  const show = (next: Filter, nextPage = 1) => setAddress(addressOf(next, nextPage), { replace: true });
  const query = queryOf(filter, page);
  const { value: list, error, retry } = useLoad(query, () => getJobs(query));
  useInterval(3000, () => document.hidden || retry());
  const pages = list && Math.max(1, Math.ceil(list.total / list.pageSize));
  // The last page goes when its jobs are deleted.
  useEffect(() => {
    if (pages && page > pages) show(filter, pages);
  });
  const isEmpty = list?.total === 0;
  return (
    <section class="card stack">
      <header class="spread wrapping">
        <h2>{words.recent}</h2>
        {pages && <Pager page={page} pages={pages} onChange={(next) => show(filter, next)} />}
      </header>
      <FilterFields filter={filter} onChange={show} />
      {list ? <Alert error={error} /> : <Pending error={error} retry={retry} />}
      {isEmpty && !isFiltering(filter) && <Blank icon={Inbox} title={words.none} hint={words.noneHint} />}
      {isEmpty && isFiltering(filter) && (
        <Blank icon={SearchX} title={words.noMatch} hint={words.noMatchHint}>
          <Button onClick={() => show(filterIn(new URLSearchParams()))}>{words.showAll}</Button>
        </Blank>
      )}
      <ul class="jobs">
        {list?.jobs.map((job) => (
          <li key={job.id}>
            <JobLine job={job} />
          </li>
        ))}
      </ul>
    </section>
  );
}

function JobLine({ job }: { job: JobSummary }) {
  const words = jobText().list;
  return (
    <Link href={`/jobs/${job.id}`} class="spread">
      <div>
        <b class="name">{job.name ?? words.andMore(job.firstName ?? jobText().job.untitled, job.inputCount - 1)}</b>
        <small>
          {dayAndMinute(new Date(job.createdAt))} · {words.solved(job.solvedCount, job.inputCount)}
          {job.failedCount > 0 && job.state !== "cancelled" && ` · ${words.failed(job.failedCount)}`}
          <Labels labels={job.labels} />
        </small>
      </div>
      <JobBadge state={job.state} solvedCount={job.solvedCount} failedCount={job.failedCount} />
    </Link>
  );
}
