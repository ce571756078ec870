import { Check, Undo2, X } from "lucide-preact";
import { Fragment } from "preact";
import { useState } from "preact/hooks";
import { joined } from "../../text/joined";
import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import { BreakLine } from "../BreakLine";
import { loadOf, timeOf, windowsOf } from "../figures";
import { doorOf, type MadeStop, type OpenStop, stopId } from "../model";
import { dayText } from "../words";
import type { Driver } from "./driver";
import { phoneText } from "./words";

interface Props {
  driver: Driver;
  shown: OpenStop | undefined;
  onShow: (stop: OpenStop) => void;
}

/** The van's whole day. An open stop can be done out of turn, and a closed one undone. */
export function StopList({ driver, shown, onShow }: Props) {
  const words = phoneText();
  const { view, orderOf } = driver;
  const [undoing, setUndoing] = useState<MadeStop>();
  if (view.made.length + view.open.length === 0) return null;
  const outcomeOf = ({ key, failure }: MadeStop) => (failure ? dayText().failures[failure] : words.done[key.kind]);
  const undo = (stop: MadeStop) => {
    setUndoing(undefined);
    driver.tell([{ kind: "undo", of: stop.report }], joined(words.undo, orderOf(stop).number));
  };
  const breakLine = view.break && <BreakLine time={view.break.time} />;
  return (
    <section class="card stack" aria-label={words.stops}>
      <h2>{words.stops}</h2>
      <ol class="lines stop-list">
        {view.made.map((stop) => (
          <li key={stop.report} class={stop.failure ? "failed" : "delivered"}>
            <button type="button" onClick={() => setUndoing(stop)}>
              <span class="stop-number">{stop.failure ? <X /> : <Check />}</span>
              <span>
                <b class="name">{stop.site.name}</b>
                <small>{joined(orderOf(stop).number, outcomeOf(stop))}</small>
              </span>
              <time>{timeOf(stop.at)}</time>
            </button>
          </li>
        ))}
        {view.open.map((stop, place) => {
          const order = orderOf(stop);
          const door = doorOf(order, stop);
          return (
            <Fragment key={stopId(stop.key)}>
              {view.break?.afterStops === place && breakLine}
              <li>
                <button type="button" aria-pressed={stop === shown} onClick={() => onShow(stop)}>
                  <span class="stop-number">{view.made.length + place + 1}</span>
                  <span>
                    <b class="name">{door.name}</b>
                    <small>
                      {joined(
                        stop.key.kind !== "dropOff" && dayText().kinds[stop.key.kind],
                        order.number,
                        loadOf({ weight: 0, volume: 0, pieces: order.load.pieces }),
                        windowsOf(door.windows),
                      )}
                    </small>
                  </span>
                  <time class={stop.lateBy > 0 ? "bad" : undefined}>{timeOf(stop.begins)}</time>
                </button>
              </li>
            </Fragment>
          );
        })}
        {view.break?.afterStops === view.open.length && breakLine}
      </ol>
      {undoing && (
        <Dialog title={undoing.site.name} onClose={() => setUndoing(undefined)}>
          <p>
            {joined(
              orderOf(undoing).number,
              outcomeOf(undoing),
              timeOf(undoing.at),
              undoing.proof?.name,
              undoing.proof?.note,
            )}
          </p>
          <Button icon={Undo2} onClick={() => undo(undoing)}>
            {words.undoStop}
          </Button>
        </Dialog>
      )}
    </section>
  );
}
