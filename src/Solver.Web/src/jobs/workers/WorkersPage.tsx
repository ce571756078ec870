import { ServerOff } from "lucide-preact";
import { Link } from "wouter-preact";
import { bytes, seconds } from "../../text/format";
import { translate } from "../../text/serverMessages";
import { useInterval, useLoad, useTitle } from "../../ui/hooks";
import { Alert, Blank, Pending } from "../../ui/States";
import { jobText } from "../words";
import { getWorkers, type Worker } from "./api";

const threadsOf = (holders: readonly { threads: number }[]) => holders.reduce((sum, each) => sum + each.threads, 0);

export function WorkersPage() {
  const words = jobText().workers;
  const { value: workers, error, retry } = useLoad("workers", getWorkers);
  useInterval(2000, () => document.hidden || retry());
  useTitle(jobText().workers.title);
  if (!workers) return <Pending error={error} retry={retry} />;

  return (
    <div class="page job">
      <header>
        <h1>{jobText().workers.title}</h1>
        <p class="muted">{words.busy(threadsOf(workers.flatMap((worker) => worker.passes)), threadsOf(workers))}</p>
      </header>
      <Alert error={error} />
      {workers.length === 0 && <Blank icon={ServerOff} title={words.none} hint={words.noneHint} />}
      <ul class="workers">
        {workers.map((worker) => (
          <WorkerCard key={worker.name} worker={worker} />
        ))}
      </ul>
    </div>
  );
}

function WorkerCard({ worker }: { worker: Worker }) {
  const words = jobText().workers;
  return (
    <li class="card stack">
      <header>
        <h2 class="name">{worker.name}</h2>
        <small class="muted">
          {words.version(worker.version ?? "1.0")} · {words.threads(worker.threads)} · {bytes(worker.memoryBytes)} ·{" "}
          {words.seen(seconds(worker.secondsSinceSeen))}
        </small>
      </header>
      <progress value={threadsOf(worker.passes)} max={worker.threads} aria-label={words.busyThreads} />
      <Alert error={worker.setAsideReason && words.setAside(translate(worker.setAsideReason))} />
      {worker.passes.length === 0 && <p class="muted">{words.idle}</p>}
      {worker.passes.map((pass) => (
        <p key={`${pass.jobId}/${pass.input}`} class="spread">
          <Link href={`/jobs/${pass.jobId}`} class="name">
            {pass.name}
          </Link>
          <span class="muted">{words.threads(pass.threads)}</span>
        </p>
      ))}
    </li>
  );
}
