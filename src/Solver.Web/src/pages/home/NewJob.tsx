import { FileText, FolderOpen, Play, X } from "lucide-preact";
import { useState } from "preact/hooks";
import { useLocation } from "wouter-preact";
import { submitJob } from "../../api/jobs";
import { bytes, duration, percent } from "../../text/format";
import { text } from "../../text/language";
import { Button, FileButton } from "../../ui/Button";
import { Choice } from "../../ui/Choice";
import { DropCard } from "../../ui/DropCard";
import { useAction } from "../../ui/hooks";
import { Alert } from "../../ui/States";
import { handOverSheet } from "../import/chosenSheet";

const TIMES = [30, 120, 300, 1800, 3600];

export function NewJob() {
  const words = text().home;
  const [, navigate] = useLocation();
  const [files, setFiles] = useState<File[]>([]);
  const [seconds, setSeconds] = useState(1800);
  const [sent, setSent] = useState(0);

  const upload = useAction();

  const add = (more: File[]) =>
    setFiles((chosen) =>
      [...chosen.filter((old) => !more.some((file) => file.name === old.name)), ...more].sort((a, b) =>
        a.name.localeCompare(b.name, "en", { numeric: true }),
      ),
    );
  const take = async (more: File[]) => {
    if (upload.busy) return;
    if (await handOverSheet(more)) navigate("/import");
    else add(more);
  };

  const submit = async () => {
    setSent(0);
    const { id, notices } = await submitJob(files, seconds, setSent);
    navigate(`/jobs/${id}`, { state: { notices } });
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
          <FileButton icon={FileText} pick="files" onFiles={take}>
            {words.chooseFiles}
          </FileButton>
          <FileButton icon={FolderOpen} pick="folder" onFiles={add}>
            {words.chooseFolder}
          </FileButton>
          {files.length > 0 && (
            <Button kind="quiet" icon={X} disabled={upload.busy} onClick={() => setFiles([])}>
              {words.clear}
            </Button>
          )}
        </>
      }
    >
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
          {words.uploading(percent(sent, 0))}
          <progress value={sent} />
        </label>
      )}
      <Alert error={upload.error} />
    </DropCard>
  );
}
