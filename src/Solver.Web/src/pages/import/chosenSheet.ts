import { signal } from "@preact/signals";

/** The list of stops that is being imported. The front page hands it over. */
export const chosenSheet = signal<File | undefined>(undefined);

/** Gives the files to the import page if they are a sheet of stops, perhaps with matrices, and says whether it did. */
export async function handOverSheet(files: readonly File[]): Promise<boolean> {
  const [only] = files;
  if (!only || files.length > 1 || !(await isSheet(only))) return false;
  chosenSheet.value = only;
  return true;
}

/** A city may be saved as CSV too, but it has no words. */
async function isSheet(file: File): Promise<boolean> {
  if (/\.xls[xm]?$/i.test(file.name)) return true;
  return (
    /\.[ct]sv$/i.test(file.name) && /[^\d\s\0,;|".]{2}/.test((await file.slice(8, 200).text()).replaceAll("\0", ""))
  );
}
