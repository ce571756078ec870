import { FileSpreadsheet, Plus } from "lucide-preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { Link } from "wouter-preact";
import { joined } from "../../text/joined";
import { Button } from "../../ui/Button";
import type { BoardOrder } from "../api";
import { say } from "../figures";
import { formText } from "../forms/words";
import { titleOf } from "../model";
import { isOpen, needsVan, useDesk } from "./desk";
import { draggable, droppable } from "./dragging";
import { OrderCard } from "./OrderCard";
import { VanCard } from "./VanCard";
import { boardText } from "./words";

const MOST_LISTED = 100;

/** Whether an order has every word of a search somewhere in its number, names, addresses or phone numbers. */
function matches({ order }: BoardOrder, search: string): boolean {
  const doors = [order.pickup, order.dropOff].flatMap((door) => [door?.name, door?.address, door?.phone]);
  const plain = (text: string) =>
    text
      .normalize("NFKD")
      .replace(/\p{Mark}/gu, "")
      .toLowerCase();
  const all = plain([order.number, ...doors].join(" "));
  return plain(search)
    .split(/\s+/)
    .every((word) => all.includes(word));
}

/** Beside the map: the search, what is chosen, and the unplanned orders. */
export function Panel() {
  const words = boardText();
  const desk = useDesk();
  const { id, board, choice, isBusy } = desk;
  const [search, setSearch] = useState("");
  const chosen = useRef<HTMLDivElement>(null);
  const order = desk.orders.get(choice.order ?? 0);
  const van = desk.vans.get(choice.van ?? 0);
  const found = search.trim() ? board.orders.filter((each) => matches(each, search)) : undefined;
  const unplanned = board.orders.filter(needsVan);
  useEffect(() => {
    if (choice.order ?? choice.van) chosen.current?.firstElementChild?.scrollIntoView({ block: "nearest" });
  }, [choice.order, choice.van]);
  return (
    <div class="stack board-panel">
      <section class="card stack">
        <input
          type="search"
          aria-label={words.search}
          placeholder={words.search}
          value={search}
          onInput={(event) => setSearch(event.currentTarget.value)}
        />
        {found && <small role="status">{words.found(found.length)}</small>}
        {found && <OrderList orders={found} />}
        <div class="row">
          <Button icon={Plus} disabled={isBusy} onClick={() => desk.open({ kind: "order" })}>
            {formText().order.add}
          </Button>
          <Link href={`/days/${id}/import`} class="button quiet">
            <FileSpreadsheet />
            {words.addFromSheet}
          </Link>
        </div>
      </section>
      <div ref={chosen} class="stack">
        {order && <OrderCard order={order} />}
        {van && <VanCard van={van} />}
      </div>
      <section class="card stack" aria-label={words.unplanned} {...droppable(desk, { van: null })}>
        <h2>{joined(words.unplanned, unplanned.length > 0 && `${unplanned.length}`)}</h2>
        {unplanned.length > 0 ? <OrderList orders={unplanned} /> : <p class="muted">{words.allPlanned}</p>}
        <small class="for-mouse">{words.dropToUnplan}</small>
      </section>
    </div>
  );
}

function OrderList({ orders }: { orders: readonly BoardOrder[] }) {
  const words = boardText();
  const desk = useDesk();
  const stateOf = ({ state, van, reason }: BoardOrder) => {
    if (state === "unplanned") return reason ? say(reason) : words.notOptimised;
    return joined(words.states[state], desk.vans.get(van ?? 0)?.van.name);
  };
  return (
    <ul class="lines order-list">
      {orders.slice(0, MOST_LISTED).map((each) => (
        <li key={each.order.id} {...(isOpen(each) ? draggable(desk, { order: each.order.id }) : {})}>
          <button
            type="button"
            aria-pressed={each.order.id === desk.choice.order}
            onClick={() => desk.choose({ order: each.order.id })}
          >
            <b class="name">{titleOf(each.order)}</b>
            <small class="name sentence">{stateOf(each)}</small>
          </button>
        </li>
      ))}
      {orders.length > MOST_LISTED && <li class="muted">{words.more(orders.length - MOST_LISTED)}</li>}
    </ul>
  );
}
