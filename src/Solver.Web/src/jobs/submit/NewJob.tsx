import { FileText, FolderOpen, Play, X } from "lucide-preact";
import { useState } from "preact/hooks";
import { useLocation } from "wouter-preact";
import { bytes, duration, percent } from "../../text/format";
import { Button, FileButton } from "../../ui/Button";
import { Choice } from "../../ui/Choice";
import { DropCard } from "../../ui/DropCard";
import { useAction } from "../../ui/hooks";
import { Alert } from "../../ui/States";
import { useKept } from "../../ui/useKept";
import type { InputKind } from "../kind";
import { jobText } from "../words";
import { ClashDialog } from "./ClashDialog";
import { type ClashRule, chosenFiles, clashingNames, merge, withoutLitter } from "./chosenFiles";
import { submitJob } from "./upload";

const TIMES = [30, 120, 300, 1800, 3600];
const NOTHING_SENT = { fraction: 0, isPastDeadline: false };

/** The path of the page that has taken over the files, if a kind has claimed them. */
async function pageClaiming(files: readonly File[], kinds: readonly InputKind[]): Promise<string | undefined> {
  for (const kind of kinds) {
    const path = await kind.claimFiles?.(files);
    if (path) return path;
  }
  return undefined;
}

export function NewJob({ kinds }: { kinds: readonly InputKind[] }) {
  const words = jobText().submit;
  const [, navigate] = useLocation();
  const files = chosenFiles.value;
  const [seconds, setSeconds] = useKept("time to solve", 1800);
  const [name, setName] = useKept("name of the job", "");
  const [labels, setLabels] = useKept("labels of the job", "");
  const [sent, setSent] = useState(NOTHING_SENT);
  // New files wait here while the user settles what becomes of those whose names are taken.
  const [waiting, setWaiting] = useState<readonly File[]>();
  const upload = useAction(files, seconds, name, labels);

  const add = (more: readonly File[], rule: ClashRule) => {
    chosenFiles.value = merge(chosenFiles.value, more, rule);
    setWaiting(undefined);
  };
  const take = async (offered: File[]) => {
    if (upload.busy) return;
    const more = withoutLitter(offered);
    const page = await pageClaiming(more, kinds);
    if (page) navigate(page);
    else if (clashingNames(chosenFiles.value, more).length > 0) setWaiting(more);
    else add(more, "keepBoth");
  };
  const clear = () => {
    chosenFiles.value = [];
  };

  const submit = async () => {
    const deadline = Date.now() + seconds * 1000;
    const onProgress = (fraction: number) => setSent({ fraction, isPastDeadline: Date.now() > deadline });
    setSent(NOTHING_SENT);
    const { id, notices, noticeMessages } = await submitJob(files, seconds, { name, labels, onProgress });
    clear();
    setName("");
    navigate(`/jobs/${id}`, { state: { notices, noticeMessages } });
  };

  return (
    <DropCard
      title={words.newJob}
      lead={
        files.length > 0
          ? words.chosen(files.length, bytes(files.reduce((sum, file) => sum + file.size, 0)))
          : words.drop
      }
      hint={files.length > 0 ? files.map((file) => file.name).join(", ") : words.dropHint}
      onFiles={take}
      buttons={
        <>
          <FileButton icon={FileText} pick="files" disabled={upload.busy} onFiles={take}>
            {words.chooseFiles}
          </FileButton>
          <FileButton icon={FolderOpen} pick="folder" disabled={upload.busy} onFiles={take}>
            {words.chooseFolder}
          </FileButton>
          {files.length > 0 && (
            <Button kind="quiet" icon={X} disabled={upload.busy} onClick={clear}>
              {words.clear}
            </Button>
          )}
        </>
      }
    >
      {files.length > 0 && (
        <div class="fields">
          <label class="field">
            {words.name}
            <input value={name} maxLength={200} onInput={({ currentTarget }) => setName(currentTarget.value)} />
          </label>
          <label class="field">
            {words.labels}
            <input value={labels} onInput={({ currentTarget }) => setLabels(currentTarget.value)} />
          </label>
        </div>
      )}
      <div class="launch">
        <Choice label={words.time} options={TIMES} value={seconds} nameOf={duration} onChange={setSeconds} />
        <Button
          kind="primary"
          icon={Play}
          busy={upload.busy}
          disabled={files.length === 0}
          onClick={() => upload.run(submit)}
        >
          {words.solve}
        </Button>
      </div>
      {upload.busy && (
        <label class="field">
          {(sent.isPastDeadline ? words.uploadingLate : words.uploading)(percent(sent.fraction, 0))}
          <progress value={sent.fraction} />
        </label>
      )}
      <Alert error={upload.error} />
      {waiting && (
        <ClashDialog
          names={clashingNames(files, waiting)}
          onChoose={(rule) => add(waiting, rule)}
          onClose={() => setWaiting(undefined)}
        />
      )}
    </DropCard>
  );
}
