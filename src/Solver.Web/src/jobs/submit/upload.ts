import { BrokenUpload, refusal } from "../../http";
import { holdPage } from "../../ui/leaving";

export interface Accepted {
  readonly id: string;
  /** One line for each file that was passed over as no input. */
  readonly notices: readonly string[];
}

/**
 * Uploads one job, and holds the page meanwhile. It uses XMLHttpRequest because fetch does not tell how much has been
 * sent.
 */
export function submitJob(
  files: readonly File[],
  seconds: number,
  onProgress?: (fraction: number) => void,
): Promise<Accepted> {
  const form = new FormData();
  for (const file of files) form.append("files", file, file.name);
  const upload = new XMLHttpRequest();
  const release = holdPage(() => upload.abort());
  return new Promise<Accepted>((resolve, reject) => {
    upload.open("POST", `api/jobs?time=${seconds}s`);
    upload.upload.onprogress = ({ loaded, total }) => onProgress?.(loaded / total);
    upload.onloadend = () => {
      if (upload.status === 202) resolve(JSON.parse(upload.responseText) as Accepted);
      else reject(upload.status === 0 ? new BrokenUpload() : refusal(upload.status, upload.responseText));
    };
    upload.send(form);
  }).finally(release);
}
