import { Inbox } from "lucide-preact";
import { useEffect } from "preact/hooks";
import { Link, useSearchParams } from "wouter-preact";
import { dayAndMinute } from "../text/format";
import { useInterval, useLoad } from "../ui/hooks";
import { Pager } from "../ui/Pager";
import { Alert, Blank, Pending } from "../ui/States";
import { getJobs } from "./api";
import { JobBadge } from "./Badge";
import { jobText } from "./words";

export function JobList() {
  const words = jobText().list;
  const [page, setPage] = usePageInAddress();
  const { value: list, error, retry } = useLoad(`${page}`, () => getJobs(page));
  useInterval(3000, () => document.hidden || retry());
  const pages = list && Math.max(1, Math.ceil(list.total / list.pageSize));
  // The last page goes when its jobs are deleted.
  useEffect(() => {
    if (pages && page > pages) setPage(pages);
  });
  return (
    <section class="card stack">
      <header class="spread wrapping">
        <h2>{words.recent}</h2>
        {pages && <Pager page={page} pages={pages} onChange={setPage} />}
      </header>
      {list ? <Alert error={error} /> : <Pending error={error} retry={retry} />}
      {list?.total === 0 && <Blank icon={Inbox} title={words.none} hint={words.noneHint} />}
      <ul class="jobs">
        {list?.jobs.map((job) => (
          <li key={job.id}>
            <Link href={`/jobs/${job.id}`} class="spread">
              <div>
                <b class="name">{words.andMore(job.firstName ?? jobText().job.untitled, job.inputCount - 1)}</b>
                <small>
                  {dayAndMinute(new Date(job.createdAt))} · {words.solved(job.solvedCount, job.inputCount)}
                  {job.failedCount > 0 && job.state !== "cancelled" && ` · ${words.failed(job.failedCount)}`}
                </small>
              </div>
              <JobBadge state={job.state} solvedCount={job.solvedCount} failedCount={job.failedCount} />
            </Link>
          </li>
        ))}
      </ul>
    </section>
  );
}

/** The list's page is in the address, so that Back and a reload find it again. */
function usePageInAddress(): [number, (page: number) => void] {
  const [search, setSearch] = useSearchParams();
  const written = search.get("page") ?? "";
  const page = /^[1-9]\d{0,8}$/.test(written) ? Number(written) : 1;
  return [page, (next) => setSearch(next > 1 ? { page: `${next}` } : {}, { replace: true })];
}
