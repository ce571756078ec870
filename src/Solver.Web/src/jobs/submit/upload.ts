import { BrokenUpload, refusal } from "../../http";
import type { Answer } from "../../schema";
import { holdPage } from "../../ui/leaving";

export type Accepted = Answer<"JobAccepted">;

interface Options {
  readonly name?: string;
  /** Separated by commas. */
  readonly labels?: string;
  readonly onProgress?: (fraction: number) => void;
}

/**
 * Uploads one job, and holds the page meanwhile. It uses XMLHttpRequest because fetch does not tell how much has been
 * sent.
 */
export function submitJob(
  files: readonly File[],
  seconds: number,
  { name = "", labels = "", onProgress }: Options = {},
): Promise<Accepted> {
  const query = new URLSearchParams({ time: `${seconds}s`, name, label: labels });
  const form = new FormData();
  for (const file of files) form.append("files", file, file.name);
  const upload = new XMLHttpRequest();
  const release = holdPage(() => upload.abort());
  return new Promise<Accepted>((resolve, reject) => {
    upload.open("POST", `api/jobs?${query}`);
    upload.upload.onprogress = ({ loaded, total }) => onProgress?.(loaded / total);
    upload.onloadend = () => {
      if (upload.status === 202) resolve(JSON.parse(upload.responseText) as Accepted);
      else reject(upload.status === 0 ? new BrokenUpload() : refusal(upload.status, upload.responseText));
    };
    upload.send(form);
  }).finally(release);
}
