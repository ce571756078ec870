import {
  ArrowDown,
  ArrowRightLeft,
  ArrowUp,
  Link2,
  Lock,
  LockOpen,
  PackageOpen,
  Pencil,
  RotateCw,
  Trash2,
  X,
} from "lucide-preact";
import { joined } from "../../text/joined";
import { text } from "../../text/language";
import { Button, IconButton } from "../../ui/Button";
import type { BoardOrder, Edit } from "../api";
import { loadOf, say, timeOf, windowsOf } from "../figures";
import { ProofView } from "../ProofView";
import { dayText } from "../words";
import { isOpen, useDesk } from "./desk";
import { stepOf } from "./VanCard";
import { boardText } from "./words";

const STATE_LOOKS = { unplanned: "tag warm", planned: "tag", done: "tag good", failed: "tag bad", cancelled: "tag" };

/** The chosen order: its details, what has come of it, and what can be done with it. */
export function OrderCard({ order: own }: { order: BoardOrder }) {
  const words = boardText();
  const desk = useDesk();
  const { order, state, reason, waitsAt, carriedTo } = own;
  const nameOf = (van: number | null) => desk.vans.get(van ?? 0)?.van.name;
  const carrier = nameOf(own.carrier);
  const pin = nameOf(order.pinnedTo);
  const made = desk.board.vans
    .flatMap(({ van, made: stops }) => stops.filter(({ key }) => key.order === order.id).map((stop) => ({ van, stop })))
    .sort((one, other) => one.stop.at - other.stop.at);
  const open = desk.vans.get(own.van ?? 0)?.open.filter(({ key }) => key.order === order.id) ?? [];
  const plannedOf = (planned: number | null) => planned !== null && words.order.planned(timeOf(planned));
  return (
    <section class="card stack order-card" aria-label={order.number}>
      <header class="titled">
        <div class="van-name">
          <h2 class="name">{order.number}</h2>
          <span class={STATE_LOOKS[state]}>{joined(words.states[state], nameOf(own.van))}</span>
        </div>
        <IconButton icon={X} label={text().app.close} onClick={() => desk.choose({ van: desk.choice.van })} />
      </header>
      {(["pickup", "dropOff"] as const).map((kind) => {
        const door = order[kind];
        const next = open.find(({ key }) => key.kind === kind);
        return (
          door && (
            <div key={kind}>
              <span class="eyebrow">
                {joined(dayText().kinds[kind], next && timeOf(next.begins), next && plannedOf(next.planned))}
              </span>
              <b class="name">{door.name}</b>
              <small class="name">{joined(door.address, door.phone, windowsOf(door.windows), door.note)}</small>
            </div>
          )
        );
      })}
      <small class="name">
        {joined(
          loadOf(order.load),
          ...order.skills,
          order.priority > 0 && words.order.priority(order.priority),
          pin && words.order.pinnedTo(pin),
          carrier && words.order.aboard(carrier),
          waitsAt && words.order.waitsAt(waitsAt.name),
          carriedTo && words.order.carriedTo(carriedTo),
        )}
      </small>
      {reason && !carriedTo && <p class="warm name sentence">{say(reason)}</p>}
      {made.map(({ van, stop }) => (
        <div key={stop.report}>
          <b class={stop.failure ? "bad" : undefined}>
            {joined(
              timeOf(stop.at),
              dayText().kinds[stop.key.kind],
              stop.failure ? dayText().failures[stop.failure] : words.states.done,
            )}
          </b>
          <small>{joined(van.name, plannedOf(stop.planned))}</small>
          <ProofView day={desk.id} van={van.id} proof={stop.proof} />
        </div>
      ))}
      <OrderActions order={own} />
    </section>
  );
}

function OrderActions({ order: own }: { order: BoardOrder }) {
  const words = boardText().order;
  const desk = useDesk();
  const { board, isBusy } = desk;
  const { state, isLocked, carrier } = own;
  const { id } = own.order;
  const van = desk.vans.get(own.van ?? 0);
  const lastStop = van?.open.findLast(({ key }) => key.order === id);
  const hasFailed = state === "failed" && !own.carriedTo;
  const isEditable = isOpen(own) || hasFailed;
  const editButton = (icon: typeof Lock, label: string, edit: Edit | undefined) => (
    <Button icon={icon} disabled={isBusy || !edit} onClick={() => edit && desk.run(() => desk.edit(edit))}>
      {label}
    </Button>
  );
  const dialogButton = (icon: typeof Lock, label: string, kind: "move" | "order" | "unload" | "orderLink") => (
    <Button icon={icon} disabled={isBusy} onClick={() => desk.open({ kind, id })}>
      {label}
    </Button>
  );
  return (
    <div class="row small-buttons">
      {isOpen(own) && !isLocked && dialogButton(ArrowRightLeft, van ? words.move : words.chooseVan, "move")}
      {van && lastStop && !isLocked && editButton(ArrowUp, words.earlier, stepOf(van, lastStop, -1))}
      {van && lastStop && !isLocked && editButton(ArrowDown, words.later, stepOf(van, lastStop, 1))}
      {state === "planned" &&
        editButton(isLocked ? LockOpen : Lock, isLocked ? words.unlock : words.lock, {
          kind: "lock",
          orders: [id],
          isLocked: !isLocked,
        })}
      {hasFailed && editButton(RotateCw, words.retry, { kind: "retry", order: id })}
      {isEditable && carrier !== null && dialogButton(PackageOpen, words.unload, "unload")}
      {isEditable && dialogButton(Pencil, words.edit, "order")}
      {dialogButton(Link2, words.link, "orderLink")}
      {isEditable &&
        editButton(Trash2, board.isDispatched ? words.cancel : words.remove, { kind: "removeOrder", order: id })}
    </div>
  );
}
