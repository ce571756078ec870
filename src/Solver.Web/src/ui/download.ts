/** Saves `content` as a file of that name. */
export function saveFile(content: Blob, name: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Saves `content` under the input's name, with `ending` in place of its extension. */
export function download(content: Blob, inputName: string, ending: string): void {
  saveFile(content, inputName.replace(/(\.txt|\.json)?(\.gz)?$/i, "") + ending);
}
