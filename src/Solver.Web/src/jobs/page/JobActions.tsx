import { CircleStop, TimerReset, Trash2 } from "lucide-preact";
import { useState } from "preact/hooks";
import { useLocation } from "wouter-preact";
import { duration } from "../../text/format";
import { Button } from "../../ui/Button";
import { Choice } from "../../ui/Choice";
import { Dialog } from "../../ui/Dialog";
import { DownloadLink } from "../../ui/DownloadLink";
import { useAction } from "../../ui/hooks";
import { Alert } from "../../ui/States";
import { cancelJob, canImprove, deleteJob, extendJob, isActive, type Job, jobUrl } from "../api";
import type { LiveJob } from "../liveJob";
import { jobText } from "../words";

const MORE_SECONDS = [30, 60, 300, 1800];

export function JobActions({ job, live }: { job: Job; live: LiveJob }) {
  const words = jobText().job;
  const [, navigate] = useLocation();
  const [dialog, open] = useState<"extend" | "delete">();
  const [seconds, setSeconds] = useState(60);
  const { busy, error, run } = useAction(dialog, isActive(job));
  const close = () => open(undefined);
  const extend = async () => {
    await extendJob(job.id, seconds);
    await live.refresh();
    close();
  };
  const cancel = async () => {
    await cancelJob(job.id);
    await live.refresh();
  };
  const remove = async () => {
    await deleteJob(job.id);
    navigate("/", { replace: true });
  };
  return (
    <div class="row">
      {isActive(job) ? (
        <Button icon={CircleStop} disabled={busy} onClick={() => run(cancel)}>
          {words.cancel}
        </Button>
      ) : (
        <Button icon={Trash2} onClick={() => open("delete")}>
          {words.delete}
        </Button>
      )}
      {(job.uploading || job.inputs.some(canImprove)) && (
        <Button icon={TimerReset} onClick={() => open("extend")}>
          {words.moreTime}
        </Button>
      )}
      {job.inputs.some((input) => input.bestTime !== null) && (
        <DownloadLink class="button primary" url={`${jobUrl(job.id)}/outputs.zip`} fileName="outputs.zip">
          {words.download}
        </DownloadLink>
      )}
      {!dialog && <Alert error={error} />}
      {dialog === "extend" && (
        <Dialog title={words.moreTime} onClose={close}>
          <p class="muted">{words.moreTimeHint}</p>
          <Choice
            label={words.moreTime}
            hideLabel
            options={MORE_SECONDS}
            value={seconds}
            nameOf={duration}
            onChange={setSeconds}
          />
          <Alert error={error} />
          <Button kind="primary" busy={busy} onClick={() => run(extend)}>
            {words.add}
          </Button>
        </Dialog>
      )}
      {dialog === "delete" && (
        <Dialog title={words.delete} onClose={close}>
          <p class="muted">{words.deleteHint}</p>
          <Alert error={error} />
          <Button kind="danger" busy={busy} onClick={() => run(remove)}>
            {words.delete}
          </Button>
        </Dialog>
      )}
    </div>
  );
}
