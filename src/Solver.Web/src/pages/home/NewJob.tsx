import { FileText, FolderOpen, Play, Upload, X } from "lucide-preact";
import { useState } from "preact/hooks";
import { useLocation } from "wouter-preact";
import { submitJob } from "../../api/jobs";
import { bytes, duration, percent } from "../../text/format";
import { text } from "../../text/language";
import { Button, FileButton } from "../../ui/Button";
import { Choice } from "../../ui/Choice";
import { useAction } from "../../ui/hooks";
import { Alert } from "../../ui/States";
import { droppedFiles } from "./droppedFiles";

const TIMES = [30, 120, 300, 1800, 3600];

export function NewJob() {
  const words = text().home;
  const [, navigate] = useLocation();
  const [files, setFiles] = useState<File[]>([]);
  const [seconds, setSeconds] = useState(1800);
  const [sent, setSent] = useState(0);
  const [isOver, setOver] = useState(false);
  const reading = useAction();
  const upload = useAction();

  const add = (more: File[]) =>
    setFiles((chosen) =>
      [...chosen.filter((old) => !more.some((file) => file.name === old.name)), ...more].sort((a, b) =>
        a.name.localeCompare(b.name, "en", { numeric: true }),
      ),
    );
  const onDrop = (event: DragEvent) => {
    event.preventDefault();
    setOver(false);
    const drop = event.dataTransfer;
    if (drop && !upload.busy) reading.run(async () => add(await droppedFiles(drop)));
  };
  const submit = async () => {
    setSent(0);
    const { id, notices } = await submitJob(files, seconds, setSent);
    navigate(`/jobs/${id}`, { state: { notices } });
  };

  return (
    <section
      class="card stack"
      aria-label={words.newJob}
      onDragOver={(event) => {
        event.preventDefault();
        setOver(true);
      }}
      onDragLeave={() => setOver(false)}
      onDrop={onDrop}
    >
      <h2>{words.newJob}</h2>
      <div class={isOver ? "drop over" : "drop"}>
        <Upload class="blank-icon" />
        <b>
          {files.length > 0
            ? words.chosen(files.length, bytes(files.reduce((sum, file) => sum + file.size, 0)))
            : words.drop}
        </b>
        <p class="muted">{files.length > 0 ? files.map((file) => file.name).join(", ") : words.dropHint}</p>
        <div class="row">
          <FileButton icon={FileText} pick="files" onFiles={add}>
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
        </div>
      </div>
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
      <Alert error={upload.error ?? reading.error} />
    </section>
  );
}
