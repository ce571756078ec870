import { useEffect, useState } from "preact/hooks";
import { count, place } from "../../text/format";
import { text } from "../../text/language";
import type { Playback } from "../../tour/playback";
import type { Route, Visit } from "../../tour/route";
import { Choice } from "../../ui/Choice";
import { Pager } from "../../ui/Pager";

const ROWS = 12;
const TOURS = ["bestTour", "otherTour"] as const;

interface Props {
  best: Route;
  rival: Route | undefined;
  playback: Playback;
  onChoose: (visit: Visit) => void;
}

/** The replay, crossing by crossing, in seconds. It turns its pages as the robot drives. */
export function Timetable({ best, rival, playback, onChoose }: Props) {
  const words = text().tour;
  const [shown, show] = useState<(typeof TOURS)[number]>("bestTour");
  const route = shown === "otherTour" && rival ? rival : best;
  const current = route.momentAt(playback.time.value).visit.step;
  const currentPage = Math.floor(current / ROWS) + 1;
  const pages = Math.ceil(route.visits.length / ROWS);
  const [turnedTo, turnTo] = useState(currentPage);
  useEffect(() => turnTo(currentPage), [currentPage]);
  const page = Math.min(turnedTo, pages);
  return (
    <>
      {rival && (
        <Choice
          label={words.tabs.timetable}
          hideLabel
          options={TOURS}
          value={shown}
          nameOf={(name) => words[name]}
          onChange={show}
        />
      )}
      <table class="compact timetable">
        <thead>
          <tr>
            <th>{words.crossing}</th>
            <th class="number">{words.arrives}</th>
            <th class="number">{words.waits}</th>
            <th class="number">{words.leaves}</th>
          </tr>
        </thead>
        <tbody>
          {route.visits.slice((page - 1) * ROWS, page * ROWS).map((visit) => (
            <tr key={visit.step} aria-current={visit.step === current}>
              <th scope="row">
                <button type="button" onClick={() => onChoose(visit)}>
                  {place(visit)}
                  {route.stops.includes(visit) && <span class="pin">{route.stops.indexOf(visit) + 1}</span>}
                </button>
              </th>
              <td class="number">{visit.step > 0 ? count(visit.arrival) : "–"}</td>
              <td class={visit.wait > 0 ? "number waited" : "number muted"}>{count(visit.wait)}</td>
              <td class="number">{visit.heading ? count(visit.departure) : "–"}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <Pager page={page} pages={pages} onChange={turnTo} />
    </>
  );
}
