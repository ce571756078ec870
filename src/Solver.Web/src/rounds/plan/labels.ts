import type { Report } from "../../dispatch/api";
import { text } from "../../text/language";
import type { Plan } from "./plan";

/** A report of a round in words: "Bakery: delivered at 08:12". */
export function labelOf({ round, clock }: Plan, { kind, stop, time }: Omit<Report, "id">): string {
  const words = text().record;
  const place = round.stops[stop ?? -1]?.name ?? text().map.depot;
  const timeOfDay = clock.format(time);
  switch (kind) {
    case "delivered":
    case "failed":
    case "late":
      return words[kind](place, timeOfDay);
    case "reopened":
      return words.reopened(place);
    case "restarted":
      return words.restarted;
    default:
      return words.undone;
  }
}
