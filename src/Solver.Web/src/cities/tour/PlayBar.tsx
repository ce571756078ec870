import { Pause, Play } from "lucide-preact";
import { useMemo } from "preact/hooks";
import { dispatchText } from "../../dispatch/words";
import { count, stopwatch } from "../../text/format";
import { IconButton } from "../../ui/Button";
import { place } from "../api";
import { type Playback, SPEEDS } from "../route/playback";
import type { Route } from "../route/route";
import { cityText } from "../words";
import { BARS, waitBars } from "./waitBars";

interface Props {
  route: Route;
  /** Whether the route is the compared tour, and not the best. */
  isRival: boolean;
  playback: Playback;
}

export function PlayBar({ route, isRival, playback }: Props) {
  const words = cityText().tour;
  const time = playback.time.value;
  const end = route.end.arrival;
  const { visit, activity } = route.momentAt(time);
  const bars = useMemo(() => waitBars(route), [route]);
  const delivered = route.stops.filter((stop) => stop.arrival <= time).length;
  return (
    <div class={isRival ? "play-bar floating of-rival" : "play-bar floating"}>
      {playback.playing.value ? (
        <IconButton icon={Pause} label={words.pause} onClick={() => playback.pause()} />
      ) : (
        <IconButton icon={Play} label={words.play} onClick={() => playback.play()} />
      )}
      <p class="now">
        <b>{stopwatch(time)}</b>
        {isRival && <span class="played-tour">{words.otherTour}</span>}
        <span class="activity">
          <i class={`key ${activity}`} /> {words.activity[activity]} {place(visit)}
        </span>
        <span class="muted">{dispatchText().progress.delivered(delivered, route.stops.length)}</span>
      </p>
      <div class="timeline" style={{ "--played": `${(100 * time) / end}%` }}>
        <svg viewBox={`0 0 ${BARS} 1`} preserveAspectRatio="none" aria-hidden="true">
          <path d={bars} />
        </svg>
        <input
          type="range"
          min={0}
          max={end}
          value={Math.floor(time)}
          aria-label={words.moment}
          aria-valuetext={stopwatch(time)}
          onInput={({ currentTarget }) => playback.seek(currentTarget.valueAsNumber)}
        />
      </div>
      <select
        aria-label={words.speed}
        value={playback.speed.value}
        onChange={({ currentTarget }) => {
          playback.speed.value = Number(currentTarget.value);
        }}
      >
        {SPEEDS.filter((speed) => speed <= end || speed === playback.speed.value).map((speed) => (
          <option key={speed} value={speed}>
            {count(speed)}×
          </option>
        ))}
      </select>
    </div>
  );
}
