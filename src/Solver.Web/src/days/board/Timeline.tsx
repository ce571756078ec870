import { Plus } from "lucide-preact";
import type { TimeWindow } from "../../stops";
import { percent } from "../../text/format";
import { joined } from "../../text/joined";
import { HOUR } from "../../text/time";
import { Button } from "../../ui/Button";
import { clamp } from "../../ui/clamp";
import type { BoardVan } from "../api";
import { amountOf, colourOf, kilometres, minuteOf, timeOf } from "../figures";
import { formText } from "../forms/words";
import { DIMENSIONS, doorOf, stopId } from "../model";
import { dayText } from "../words";
import { known, useDesk } from "./desk";
import { draggable, droppable } from "./dragging";
import { boardText } from "./words";

const MOST_LABELS = 7;

/** Whole hours around all shifts and all that happens outside them. */
function axisOf(vans: readonly BoardVan[]): TimeWindow {
  const times = vans
    .flatMap(({ van, trip }) => [van.shift.start, van.shift.end, trip.leaves || [], trip.returns ?? []])
    .flat();
  const start = Math.floor(Math.max(0, Math.min(...times)) / HOUR) * HOUR;
  return { start, end: Math.max(start + HOUR, Math.ceil(Math.max(...times) / HOUR) * HOUR) };
}

/** Where a span of time lies on the axis. */
function spanOn({ start, end }: TimeWindow, from: number, until: number) {
  const fractionAt = (time: number) => clamp((time - start) / (end - start), 0, 1);
  return { left: percent(fractionAt(from), 2), width: percent(fractionAt(until) - fractionAt(from), 2) };
}

/** One row for each van: its figures, and its day from left to right. */
export function Timeline() {
  const words = boardText();
  const { board, open, isBusy } = useDesk();
  const axis = axisOf(board.vans);
  const hours = board.vans.length > 0 ? (axis.end - axis.start) / HOUR : 0;
  const step = Math.ceil(hours / MOST_LABELS) * HOUR;
  const labels = Array.from({ length: Math.ceil((hours * HOUR) / step) }, (_, place) => axis.start + place * step);
  return (
    <section class="card van-rows" aria-label={words.routes}>
      <div class="van-row axis">
        <h2>{words.routes}</h2>
        <div class="lane" aria-hidden="true">
          {labels.map((time) => (
            <small key={time} style={{ left: spanOn(axis, time, time).left }}>
              {minuteOf(time)}
            </small>
          ))}
        </div>
      </div>
      {board.vans.map((van) => (
        <VanRow key={van.van.id} van={van} axis={axis} />
      ))}
      <Button kind="quiet" icon={Plus} disabled={isBusy} onClick={() => open({ kind: "van" })}>
        {formText().van.add}
      </Button>
    </section>
  );
}

function VanRow({ van: own, axis }: { van: BoardVan; axis: TimeWindow }) {
  const desk = useDesk();
  const { board, orders, choice } = desk;
  const { van, trip, made, open } = own;
  // The list beside the board has the same stops for the keyboard.
  const stopProps = (order: number, looks: string) => ({
    class: order === choice.order ? `${looks} chosen` : looks,
    onClick: () => desk.choose({ order }),
  });
  return (
    <div
      class={van.id === choice.van ? "van-row chosen" : "van-row"}
      style={{ "--van": colourOf(van.id) }}
      {...droppable(desk, { van: van.id })}
    >
      <button
        type="button"
        class="van-figures"
        aria-pressed={van.id === choice.van}
        onClick={() => desk.choose({ van: van.id })}
      >
        <VanFigures van={own} />
      </button>
      <div class="lane" aria-hidden="true">
        <i class="shift" style={spanOn(axis, van.shift.start, van.shift.end)} />
        {trip.leaves !== null && (
          <i class="way" style={spanOn(axis, trip.leaves, trip.returns ?? made.at(-1)?.at ?? trip.leaves)} />
        )}
        {trip.break && (
          <i class="rest" title={dayText().break} style={spanOn(axis, trip.break.time.start, trip.break.time.end)} />
        )}
        {made.map((stop) => (
          <i
            key={stop.report}
            title={joined(timeOf(stop.at), stop.site.name)}
            style={spanOn(axis, stop.at - doorOf(known(orders, stop.key.order).order, stop).service, stop.at)}
            {...stopProps(stop.key.order, stop.failure ? "stop failed" : "stop made")}
          />
        ))}
        {open.map((stop) => {
          const { order, isLocked } = known(orders, stop.key.order);
          return (
            <i
              key={stopId(stop.key)}
              title={joined(timeOf(stop.begins), order.number, doorOf(order, stop).name)}
              style={spanOn(axis, stop.begins, stop.departure)}
              {...stopProps(order.id, `stop${stop.lateBy > 0 ? " late" : ""}${isLocked ? " locked" : ""}`)}
              {...draggable(desk, stop.key)}
              {...droppable(desk, { van: van.id, before: stop.key })}
            />
          );
        })}
        {board.isDispatched && board.now > axis.start && board.now < axis.end && (
          <i class="now" style={{ left: spanOn(axis, board.now, board.now).left }} />
        )}
      </div>
    </div>
  );
}

/** A van's name, state, stops, distance, return and load. */
export function VanFigures({ van: { van, trip, made, open, state, awareness } }: { van: BoardVan }) {
  const words = boardText();
  const { isDispatched } = useDesk().board;
  const all = made.length + open.length;
  const limits = DIMENSIONS.flatMap((dimension) => {
    const most = van.capacity[dimension];
    return most === null ? [] : { dimension, most, peak: trip.peak[dimension] };
  });
  const showsAwareness = isDispatched && (all > 0 || awareness === "changeUnseen");
  return (
    <>
      <span class="van-name">
        <b class="name">{van.name}</b>
        {(isDispatched || state === "outOfService") && <span class="tag">{words.vanStates[state]}</span>}
        {showsAwareness && (
          <span class={awareness === "upToDate" ? "tag good" : "tag warm"}>{words.awareness[awareness]}</span>
        )}
      </span>
      <small>
        {all === 0
          ? words.noStops
          : joined(
              `${made.length > 0 ? `${made.length} / ` : ""}${dayText().stops(all)}`,
              kilometres(trip.metres),
              trip.returns !== null && words.returns(timeOf(trip.returns)),
            )}
      </small>
      <span class="loads">
        {limits.map(({ dimension, most, peak }) => (
          <small key={dimension} class={peak > most ? "bad" : undefined}>
            {`${Number(peak.toFixed(2))} / ${amountOf(dimension, most)}`}
            <progress value={peak} max={most} aria-hidden="true" />
          </small>
        ))}
      </span>
    </>
  );
}
