import { text } from "../text/language";
import type { Statement } from "./api";
import { dispatchText } from "./words";

/** How a kind of problem writes its stops and its times. */
export interface Naming {
  /** Undefined for a number that is no stop's. */
  nameOfStop(stop: number): string | undefined;
  formatTime(time: number): string;
}

/** A report in words: "Bakery: delivered at 08:12". */
export function labelOf(naming: Naming, { kind, stop, time }: Statement): string {
  const words = dispatchText().record;
  const place = naming.nameOfStop(stop ?? -1) ?? text().map.depot;
  switch (kind) {
    case "delivered":
    case "failed":
    case "late":
      return words[kind](place, naming.formatTime(time));
    case "reopened":
      return words.reopened(place);
    case "restarted":
      return words.restarted;
    default:
      return words.undone;
  }
}
