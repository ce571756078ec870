/** An English count with its noun: "1 stop", "2 stops". */
export const several = (count: number, noun: string) => `${count} ${noun}${count === 1 ? "" : "s"}`;
