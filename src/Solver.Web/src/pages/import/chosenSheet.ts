import { signal } from "@preact/signals";

/** The list of stops that is being imported. The front page hands it over. */
export const chosenSheet = signal<File | undefined>(undefined);

/** A city may be saved as CSV too, but it has no words. */
export async function isSheet(file: File): Promise<boolean> {
  if (/\.xls[xm]?$/i.test(file.name)) return true;
  return (
    /\.[ct]sv$/i.test(file.name) && /[^\d\s\0,;|".]{2}/.test((await file.slice(8, 200).text()).replaceAll("\0", ""))
  );
}
