import { Download, LoaderCircle } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { requestBlob } from "../http";
import { saveFile } from "./download";
import { useAction } from "./hooks";
import { Alert } from "./States";

interface Props {
  url: string;
  /** What the saved file is called. */
  fileName: string;
  class: string;
  /** Names the link, where its text does not. */
  label?: string;
  children?: ComponentChildren;
}

/** A link to a file of the server's. It fetches the file first, since a browser would save a refusal in its place. */
export function DownloadLink({ url, fileName, class: look, label, children }: Props) {
  const { busy, error, run } = useAction();
  const save = (event: Event) => {
    event.preventDefault();
    if (!busy) run(async () => saveFile(await requestBlob(url), fileName));
  };
  return (
    <>
      <a href={url} class={look} aria-label={label} title={label} aria-busy={busy} onClick={save}>
        {busy ? <LoaderCircle class="spin" /> : <Download />}
        {children}
      </a>
      <Alert error={error} />
    </>
  );
}
