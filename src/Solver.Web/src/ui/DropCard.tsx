import { Upload } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { droppedFiles } from "./droppedFiles";
import { useAction } from "./hooks";
import { Alert } from "./States";

interface Props {
  title: string;
  lead: string;
  hint: string;
  onFiles: (files: File[]) => unknown;
  /** The other ways to choose files. */
  buttons: ComponentChildren;
  children?: ComponentChildren;
}

/** A card that takes dropped files and folders. */
export function DropCard({ title, lead, hint, onFiles, buttons, children }: Props) {
  const [isOver, setOver] = useState(false);
  const reading = useAction(lead, hint);
  return (
    <section
      class="card stack"
      aria-label={title}
      onDragOver={(event) => {
        event.preventDefault();
        setOver(true);
      }}
      onDragLeave={() => setOver(false)}
      onDrop={(event) => {
        event.preventDefault();
        setOver(false);
        const drop = event.dataTransfer;
        if (drop) reading.run(async () => onFiles(await droppedFiles(drop)));
      }}
    >
      <h2>{title}</h2>
      <div class={isOver ? "drop over" : "drop"}>
        <Upload class="blank-icon" />
        <b>{lead}</b>
        <p class="muted">{hint}</p>
        <div class="row">{buttons}</div>
      </div>
      {children}
      <Alert error={reading.error} />
    </section>
  );
}
