import { FileUp } from "lucide-preact";
import type { Find } from "../../jobs/useHistory";
import { count, duration, seconds } from "../../text/format";
import { FileButton } from "../../ui/Button";
import { useAction } from "../../ui/hooks";
import { Alert } from "../../ui/States";
import { type City, getEarlierWalk, replayOutput, type Walk } from "../api";
import { Route } from "../route/route";
import { cityText } from "../words";
import { ACTIVITIES } from "./TimeSpent";

interface Props {
  city: City;
  best: Route;
  tours: readonly Find[];
  rival: Route | undefined;
  onChange: (rival: Route | undefined) => void;
}

export function Compare({ city, best, tours, rival, onChange }: Props) {
  const words = cityText().tour;
  const { error, run } = useAction(rival);
  const lay = (walk: Promise<Walk>) => run(async () => onChange(new Route(await walk)));
  const earlier = tours.filter((tour) => tour.time > best.end.arrival);
  return (
    <>
      <label class="field">
        {words.earlierTour}
        <select
          value={rival?.end.arrival ?? ""}
          onChange={({ currentTarget: { value } }) =>
            value ? lay(getEarlierWalk(city.url, Number(value))) : onChange(undefined)
          }
        >
          <option value="">{words.noRival}</option>
          {rival && !earlier.some((tour) => tour.time === rival.end.arrival) && (
            <option value={rival.end.arrival}>{seconds(rival.end.arrival)}</option>
          )}
          {earlier.map((tour) => (
            <option key={tour.time} value={tour.time}>
              {words.foundAfter(seconds(tour.time), duration(tour.secondsRun))}
            </option>
          ))}
        </select>
      </label>
      <FileButton icon={FileUp} pick="file" onFiles={([file]) => file && lay(replayOutput(city.url, file))}>
        {words.upload}
      </FileButton>
      <Alert error={error} />
      {rival && <SideBySide best={best} rival={rival} />}
    </>
  );
}

/** `lead` is the seconds by which the best tour is faster than the other. */
function verdictOn(lead: number): string {
  const words = cityText().tour;
  if (lead === 0) return words.tie;
  return lead > 0 ? words.slowerBy(seconds(lead)) : words.fasterBy(seconds(-lead));
}

function SideBySide({ best, rival }: { best: Route; rival: Route }) {
  const words = cityText().tour;
  const lead = rival.end.arrival - best.end.arrival;
  const rows = [
    ...ACTIVITIES.map((activity) => [words.activity[activity], best.spent[activity], rival.spent[activity]] as const),
    [words.total, best.end.arrival, rival.end.arrival] as const,
  ];
  return (
    <>
      <table class="compact">
        <thead>
          <tr>
            <th>{words.inSeconds(words.tabs.time)}</th>
            <th class="number">
              <i class="key line" /> {words.bestTour}
            </th>
            <th class="number">
              <i class="key line rival" /> {words.otherTour}
            </th>
          </tr>
        </thead>
        <tbody>
          {rows.map(([name, ours, theirs]) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              <td class="number">{count(ours)}</td>
              <td class="number">{count(theirs)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p role="status">
        <b>{verdictOn(lead)}</b>
      </p>
    </>
  );
}
