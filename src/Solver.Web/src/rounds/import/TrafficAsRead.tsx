import type { SheetPreview } from "../../sheets/api";
import { importText } from "../../sheets/words";
import { DAY } from "../../text/time";
import { RoundClock } from "../clock";
import { roundText } from "../words";

interface Props {
  periods: SheetPreview["traffic"];
  /** Whether the field holds something that has not been read yet. */
  isStale: boolean;
}

/** Each span of the day with its factor. Its height is fixed, or leaving the field would move Solve under a click. */
export function TrafficAsRead({ periods, isStale }: Props) {
  const words = importText().sheet;
  const clock = new RoundClock({ start: 0, end: DAY });
  const spanOf = (from: number, until: number | undefined) => {
    if (until !== undefined) return `${clock.format(from)}–${clock.format(until)}`;
    return from === 0 ? words.allDay : roundText().round.from(clock.format(from));
  };
  if (isStale) return <small class="traffic-read">{words.trafficUnread}</small>;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <ul class="traffic-read" aria-label={words.trafficAsRead} tabIndex={0}>
      {periods.map(({ from, factor }, place) => (
        <li key={from}>
          <span class="muted number">{spanOf(from, periods[place + 1]?.from)}</span>
          {factor === 1 ? <span class="muted">{words.usualTraffic}</span> : <b class="number">× {factor}</b>}
        </li>
      ))}
    </ul>
  );
}
