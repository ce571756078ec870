import { dayAndMinute } from "../text/format";
import type { ProgressView } from "./api";
import { dispatchText } from "./words";

interface Props {
  view: ProgressView | undefined;
  stops: number;
  /** Writes a time of the input's clock. */
  format: (time: number) => string;
}

/** How far a courier has got, once it has reported anything. */
export function ProgressLine({ view, stops, format }: Props) {
  if (!view?.updatedAt) return null;
  const words = dispatchText().progress;
  const { ticks, return: back } = view.progress;
  const failed = ticks.filter(({ delivered }) => !delivered).length;
  const done = dispatchText().progress.delivered(ticks.length - failed, stops);
  return (
    <div class="progress-line" role="status">
      <p class="spread">
        <b>
          {done}
          {failed > 0 && ` · ${words.failed(failed)}`}
        </b>
        {back !== null && <span>{words.backAt(format(back))}</span>}
      </p>
      <progress value={ticks.length / stops || 0} aria-label={done} />
      <small>{words.lastReport(dayAndMinute(new Date(view.updatedAt)))}</small>
    </div>
  );
}
