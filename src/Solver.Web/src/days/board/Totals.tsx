import { count } from "../../text/format";
import type { Board, BoardOrder } from "../api";
import { kilometres, money, timeOf } from "../figures";
import { hasPrices } from "./desk";
import { boardText } from "./words";

/** The day in a few figures. */
export function Totals({ board }: { board: Board }) {
  const words = boardText();
  const trips = board.vans.map(({ trip }) => trip).filter(({ leaves }) => leaves !== null);
  const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
  const inState = (wanted: BoardOrder["state"]) => board.orders.filter(({ state }) => state === wanted).length;
  const all = count(board.orders.length - inState("cancelled"));
  const returns = trips.flatMap((trip) => trip.returns ?? []);
  const figures = [
    board.isDispatched
      ? [words.totals.done, `${count(inState("done"))} / ${all}`]
      : [words.totals.planned, `${count(inState("planned"))} / ${all}`],
    board.isDispatched && [words.totals.failed, count(inState("failed"))],
    [words.unplanned, count(inState("unplanned"))],
    [words.totals.vans, `${trips.length} / ${board.vans.length}`],
    [words.totals.distance, kilometres(sum(trips.map(({ metres }) => metres)))],
    [words.totals.lastBack, returns.length > 0 ? timeOf(Math.max(...returns)) : "–"],
    hasPrices(board) && [words.totals.cost, money(sum(trips.map(({ cost }) => cost)))],
  ].filter((figure) => figure !== false);
  return (
    <dl class="card totals">
      {figures.map(([name, value]) => (
        <div key={name}>
          <dt class="eyebrow">{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
