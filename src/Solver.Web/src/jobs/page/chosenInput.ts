import { keepInTab, useKept } from "../../ui/useKept";

const keyOf = (job: string) => `input of ${job}`;

/** The number of the input that was last chosen or opened in a job, if any was. */
export const useChosenInput = (job: string) => useKept<number | undefined>(keyOf(job), undefined);

export const rememberInput = (job: string, number: number) => keepInTab(keyOf(job), number);
