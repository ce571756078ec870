import { Lock, LockOpen, Pencil, Phone, Printer, QrCode, Trash2, UserCheck, UserX, X } from "lucide-preact";
import { Fragment } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Link } from "wouter-preact";
import { callLink } from "../../door/phoneLinks";
import { joined } from "../../text/joined";
import { text } from "../../text/language";
import { Button, IconButton } from "../../ui/Button";
import type { BoardVan, Edit } from "../api";
import { BreakLine } from "../BreakLine";
import { colourOf, lateness, timeOf, windowsOf } from "../figures";
import { doorOf, type OpenStop, stopId } from "../model";
import { dayText } from "../words";
import { known, useDesk } from "./desk";
import { draggable, droppable } from "./dragging";
import { VanFigures } from "./Timeline";
import { boardText } from "./words";

/** The edit that moves a stop by one place; undefined at the route's ends. */
export function stepOf({ van, open }: BoardVan, stop: OpenStop, by: -1 | 1): Edit | undefined {
  const position = open.indexOf(stop) + by;
  if (position < 0 || position >= open.length) return undefined;
  return { kind: "move", order: stop.key.order, van: van.id, position, stop: stop.key.kind };
}

/** The chosen van, with its stops. */
export function VanCard({ van: own }: { van: BoardVan }) {
  const words = boardText();
  const desk = useDesk();
  const { van, made, open, trip } = own;
  const breakLine = trip.break && <BreakLine time={trip.break.time} />;
  return (
    <section class="card stack van-card" aria-label={van.name} style={{ "--van": colourOf(van.id) }}>
      <header class="titled">
        <div class="van-figures">
          <VanFigures van={own} />
        </div>
        <IconButton icon={X} label={text().app.close} onClick={() => desk.choose({})} />
      </header>
      <VanActions van={own} />
      <ol class="lines stop-list" {...droppable(desk, { van: van.id })}>
        {made.map((stop, place) => (
          <li key={stop.report} class={stop.failure ? "failed" : "delivered"}>
            <button type="button" onClick={() => desk.choose({ order: stop.key.order })}>
              <span class="stop-number">{place + 1}</span>
              <span>
                <b class="name">{`${known(desk.orders, stop.key.order).order.number} ${stop.site.name}`}</b>
                {stop.failure && <small class="bad">{dayText().failures[stop.failure]}</small>}
              </span>
              <time>{timeOf(stop.at)}</time>
            </button>
          </li>
        ))}
        {open.map((stop, place) => (
          <Fragment key={stopId(stop.key)}>
            {trip.break?.afterStops === place && breakLine}
            <OpenStopLine van={own} stop={stop} number={made.length + place + 1} />
          </Fragment>
        ))}
        {trip.break?.afterStops === open.length && breakLine}
      </ol>
      {open.length > 1 && <small class="for-mouse">{words.order.keys}</small>}
    </section>
  );
}

function OpenStopLine({ van, stop, number }: { van: BoardVan; stop: OpenStop; number: number }) {
  const words = boardText();
  const desk = useDesk();
  const { order, isLocked } = known(desk.orders, stop.key.order);
  const door = doorOf(order, stop);
  const button = useRef<HTMLButtonElement>(null);
  const wasMoved = useRef(false);
  // An element loses the focus when it changes its place.
  useLayoutEffect(() => {
    if (wasMoved.current && number) button.current?.focus();
    wasMoved.current = false;
  }, [number]);
  const onKeyDown = (event: KeyboardEvent) => {
    const isArrow = event.key === "ArrowUp" || event.key === "ArrowDown";
    const edit = event.altKey && isArrow ? stepOf(van, stop, event.key === "ArrowUp" ? -1 : 1) : undefined;
    if (!edit) return;
    event.preventDefault();
    wasMoved.current = true;
    desk.run(() => desk.edit(edit));
  };
  return (
    <li {...draggable(desk, stop.key)} {...droppable(desk, { van: van.van.id, before: stop.key })}>
      <button
        ref={button}
        type="button"
        aria-pressed={order.id === desk.choice.order}
        onClick={() => desk.choose({ order: order.id })}
        onKeyDown={onKeyDown}
      >
        <span class="stop-number">{number}</span>
        <span>
          <b class="name">{`${order.number} ${door.name}`}</b>
          <small>
            {joined(
              stop.key.kind !== "dropOff" && dayText().kinds[stop.key.kind],
              windowsOf(door.windows),
              isLocked && words.order.locked,
            )}
          </small>
          {stop.lateBy > 0 && <small class="bad">{words.findings.missesWindow(lateness(stop.lateBy))}</small>}
        </span>
        <time>{timeOf(stop.begins)}</time>
      </button>
    </li>
  );
}

function VanActions({ van: { van, open, state } }: { van: BoardVan }) {
  const words = boardText();
  const desk = useDesk();
  const { board, isBusy } = desk;
  const orders = [...new Set(open.map(({ key }) => key.order))];
  const isLocked = orders.length > 0 && orders.every((order) => known(desk.orders, order).isLocked);
  const make = (edit: Edit) => () => desk.run(() => desk.edit(edit));
  const call = callLink(van.phone);
  return (
    <div class="row small-buttons">
      <Button icon={QrCode} onClick={() => desk.open({ kind: "vanLink", id: van.id })}>
        {words.van.link}
      </Button>
      <Link href={`/days/${desk.id}/print/${van.id}`} class="button">
        <Printer />
        {words.print}
      </Link>
      {call && (
        <a class="button" href={call}>
          <Phone />
          {van.phone}
        </a>
      )}
      <Button icon={Pencil} disabled={isBusy} onClick={() => desk.open({ kind: "van", id: van.id })}>
        {words.order.edit}
      </Button>
      {orders.length > 0 && (
        <Button
          icon={isLocked ? LockOpen : Lock}
          disabled={isBusy}
          onClick={make({ kind: "lock", orders, isLocked: !isLocked })}
        >
          {isLocked ? words.van.unlockAll : words.van.lockAll}
        </Button>
      )}
      {state === "outOfService" ? (
        <Button icon={UserCheck} disabled={isBusy} onClick={make({ kind: "putBack", van: van.id })}>
          {words.van.putBack}
        </Button>
      ) : (
        <Button icon={UserX} disabled={isBusy} onClick={() => desk.open({ kind: "takeOut", id: van.id })}>
          {words.van.takeOut}
        </Button>
      )}
      {!board.isDispatched && (
        <Button icon={Trash2} disabled={isBusy} onClick={make({ kind: "removeVan", van: van.id })}>
          {words.order.remove}
        </Button>
      )}
    </div>
  );
}
