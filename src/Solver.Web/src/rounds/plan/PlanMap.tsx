import type { Coordinates } from "../api";
import { GlobeView } from "../globe/GlobeView";
import type { Entry, Plan } from "./plan";

const placesOf = (entries: readonly Entry[]) => entries.map(({ location }) => location);
const known = (places: readonly (Coordinates | null | undefined)[]) => places.filter((at) => !!at);

export function PlanMap({ plan }: { plan: Plan }) {
  const { round, progress, entries, tight } = plan;
  const here = round.stops[progress.departure?.stop ?? -1]?.location ?? round.start;
  const lookOf = (entry: Entry) => (tight.includes(entry) ? "tight" : entry.state);
  const pins = entries.flatMap((entry) =>
    entry.location
      ? { at: entry.location, label: `${entry.number ?? "!"}`, name: entry.name, look: lookOf(entry) }
      : [],
  );
  const lines = [
    { look: "driven", through: known([round.start, ...placesOf(plan.those("delivered", "failed")), here]) },
    { look: "ahead", through: known([here, ...placesOf(plan.ahead), round.end]) },
  ];
  return <GlobeView scene={{ depot: round.start ?? round.end, pins, lines }} tiles={round.tiles} />;
}
