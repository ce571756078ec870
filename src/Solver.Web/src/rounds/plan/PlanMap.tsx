import { GlobeView } from "../../globe/GlobeView";
import { globeText } from "../../globe/words";
import { roundText } from "../words";
import type { Entry, Plan } from "./plan";
import { lineThrough, onMap, useStreets } from "./streets";

const placesOf = (entries: readonly Entry[]) => entries.map(({ index }) => index);

export function PlanMap({ plan }: { plan: Plan }) {
  const { round, progress, entries, tight } = plan;
  const lastStop = progress.departure?.stop ?? -1;
  const here = round.stops[lastStop]?.location ? lastStop : "start";
  const driven = onMap(round, ["start", ...placesOf(plan.those("delivered", "failed")), here]);
  const ahead = onMap(round, [here, ...placesOf(plan.ahead), "end"]);
  const { streets, hasFailed } = useStreets(round, onMap(round, [...driven, ...ahead]));

  const lookOf = (entry: Entry) => (tight.includes(entry) ? "tight" : entry.state);
  const pins = entries.flatMap((entry) =>
    entry.location
      ? { at: entry.location, label: `${entry.number ?? "!"}`, name: entry.name, look: lookOf(entry) }
      : [],
  );
  const lines = [
    { look: "driven", through: lineThrough(round, driven, streets) },
    { look: "ahead", through: lineThrough(round, ahead, streets) },
  ];
  const words = roundText().round;
  const notes = [hasFailed && words.noStreets, streets.size > 0 && globeText().roadCredit].filter(
    (note) => note !== false,
  );
  return <GlobeView scene={{ depot: round.start ?? round.end, pins, lines }} tiles={round.tiles} notes={notes} />;
}
