import { useEffect, useState } from "preact/hooks";
import { count } from "../../text/format";
import { Pager } from "../../ui/Pager";
import { place } from "../api";
import type { Playback } from "../route/playback";
import type { Route, Visit } from "../route/route";
import { cityText } from "../words";

const ROWS = 12;

const pageOf = (step: number) => Math.floor(step / ROWS) + 1;

interface Props {
  /** The tour that the playback drives. */
  route: Route;
  playback: Playback;
  onChoose: (visit: Visit) => void;
}

/** The replay, crossing by crossing. It turns its pages as the robot drives. */
export function Timetable({ route, playback, onChoose }: Props) {
  const words = cityText().tour;
  const current = route.momentAt(playback.time.value).visit.step;
  const currentPage = pageOf(current);
  const pages = pageOf(route.end.step);
  const [turnedTo, turnTo] = useState(currentPage);
  useEffect(() => turnTo(currentPage), [currentPage]);
  const page = Math.min(turnedTo, pages);
  const goToStop = (visit: Visit) => {
    turnTo(pageOf(visit.step));
    onChoose(visit);
  };
  return (
    <>
      <StopPicker route={route} current={current} onChoose={goToStop} />
      <table class="compact timetable">
        <thead>
          <tr>
            <th>{words.crossing}</th>
            <th class="number">{words.inSeconds(words.arrives)}</th>
            <th class="number">{words.inSeconds(words.waits)}</th>
            <th class="number">{words.inSeconds(words.leaves)}</th>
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

interface PickerProps {
  route: Route;
  /** The step that the robot is at. */
  current: number;
  onChoose: (visit: Visit) => void;
}

function StopPicker({ route, current, onChoose }: PickerProps) {
  const words = cityText().tour;
  const isAtStop = current === route.end.step || route.walk.stops.includes(current);
  return (
    <select
      aria-label={words.goToStop}
      value={isAtStop ? current : ""}
      onChange={({ currentTarget }) => onChoose(route.visit(Number(currentTarget.value)))}
    >
      <option value="" disabled>
        {words.goToStop}
      </option>
      {route.stops.map((visit, index) => (
        <option key={visit.step} value={visit.step}>
          {words.stop(index + 1)} {place(visit)}
        </option>
      ))}
      <option value={route.end.step}>{words.activity.home}</option>
    </select>
  );
}
