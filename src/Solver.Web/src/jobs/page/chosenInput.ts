import { keepInTab, useKept } from "../../ui/useKept";

const keyOf = (job: string) => `input of ${job}`;

/** The number of the input that was last chosen or opened in a job, if any was. */
export const useChosenInput = (job: string) => useKept<number | undefined>(keyOf(job), undefined);

export function rememberInput(job: string, number: number): void {
  keepInTab(keyOf(job), number);
}
