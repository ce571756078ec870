/** Saves `content` under the input's name, with `ending` in place of its extension. */
export function download(content: Blob, inputName: string, ending: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(content);
  link.download = inputName.replace(/(\.txt|\.json)?(\.gz)?$/i, "") + ending;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
