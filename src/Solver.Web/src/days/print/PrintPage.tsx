import { ArrowLeft, Printer } from "lucide-preact";
import { Fragment } from "preact";
import { Link } from "wouter-preact";
import { QrCode } from "../../access/QrCode";
import { isReadOnly } from "../../access/session";
import { joined } from "../../text/joined";
import { Button } from "../../ui/Button";
import { useLoad, useTitle } from "../../ui/hooks";
import { Note, Pending } from "../../ui/States";
import { type Board, type BoardOrder, type BoardVan, getBoard, makeVanLinks } from "../api";
import { known } from "../board/desk";
import { boardText } from "../board/words";
import { dateOf, kilometres, loadOf, timeOf, windowsOf } from "../figures";
import { type Dimension, doorOf, lastDoorOf, stopId } from "../model";
import { dayText } from "../words";
import { printText } from "./words";

/** Each van's manifest and loading list, on pages of their own. With `van`, only that van's. */
export function PrintPage({ id, van: only }: { id: string; van?: string }) {
  const words = printText();
  // A read-only key gets no links, so its manifests have no QR codes.
  const load = () => Promise.all([getBoard(id), isReadOnly.value ? [] : makeVanLinks(id)]);
  const { value, error, retry } = useLoad(`${id} ${isReadOnly.value}`, load);
  useTitle(value && joined(words.manifest, value[0].terms.name));
  if (!value) return <Pending error={error} retry={retry} />;
  const [board, links] = value;
  const orders = new Map(board.orders.map((each) => [each.order.id, each]));
  const vans = board.vans.filter(({ van, open }) => open.length > 0 && (only === undefined || `${van.id}` === only));
  return (
    <div class="page job papers">
      <div class="spread on-screen">
        <Link href={`/days/${id}`} class="button quiet">
          <ArrowLeft />
          {dayText().record.back}
        </Link>
        <Button kind="primary" icon={Printer} onClick={() => print()}>
          {boardText().print}
        </Button>
      </div>
      <Note>{vans.length === 0 ? words.none : !board.isDispatched && words.draft}</Note>
      {vans.map((van) => (
        <Fragment key={van.van.id}>
          <Manifest
            board={board}
            orders={orders}
            van={van}
            token={links.find((link) => link.id === van.van.id)?.token}
          />
          {van.toLoad.length > 0 && <LoadingList board={board} orders={orders} van={van} />}
        </Fragment>
      ))}
    </div>
  );
}

interface Props {
  board: Board;
  orders: ReadonlyMap<number, BoardOrder>;
  van: BoardVan;
}

function Manifest({ board, orders, van: { van, open, made, trip }, token }: Props & { token: string | undefined }) {
  const words = printText();
  const { headers } = words;
  const breakRow = trip.break && (
    <tr>
      <td />
      <td colSpan={5}>{joined(windowsOf([trip.break.time]), dayText().break)}</td>
    </tr>
  );
  return (
    <section class="card paper" aria-label={joined(words.manifest, van.name)}>
      <header class="spread">
        <div>
          <h1>{joined(words.manifest, van.name)}</h1>
          <p>{joined(board.terms.name, dateOf(board.terms.date))}</p>
          <p>
            {joined(
              van.start.name,
              trip.leaves !== null && boardText().leaves(timeOf(trip.leaves)),
              dayText().stops(open.length),
              kilometres(trip.metres),
              trip.returns !== null && boardText().returns(timeOf(trip.returns)),
            )}
          </p>
        </div>
        {token && <QrCode link={`${document.baseURI}courier/van/${token}`} />}
      </header>
      <table>
        <Head names={["#", headers.time, headers.order, headers.stop, headers.load, headers.signature]} />
        <tbody>
          {open.map((stop, place) => {
            const { order } = known(orders, stop.key.order);
            const door = doorOf(order, stop);
            return (
              <Fragment key={stopId(stop.key)}>
                {trip.break?.afterStops === place && breakRow}
                <tr>
                  <td>{made.length + place + 1}</td>
                  <td>
                    <b>{timeOf(stop.begins)}</b>
                    <small>{windowsOf(door.windows)}</small>
                  </td>
                  <td>
                    {order.number}
                    <small>{stop.key.kind !== "dropOff" && dayText().kinds[stop.key.kind]}</small>
                  </td>
                  <td>
                    <b>{door.name}</b>
                    <small>{joined(door.address, door.phone, door.note)}</small>
                  </td>
                  <td>{loadOf(order.load)}</td>
                  <td class="to-sign" />
                </tr>
              </Fragment>
            );
          })}
          {trip.break?.afterStops === open.length && breakRow}
        </tbody>
      </table>
    </section>
  );
}

function LoadingList({ board, orders, van: { van, open, toLoad } }: Props) {
  const words = printText();
  const { headers } = words;
  const loaded = toLoad.toReversed().map((id) => known(orders, id).order);
  const sumOf = (dimension: Dimension) => loaded.reduce((sum, { load }) => sum + load[dimension], 0);
  return (
    <section class="card paper" aria-label={joined(words.loading, van.name)}>
      <header>
        <h1>{joined(words.loading, van.name)}</h1>
        <p>{joined(board.terms.name, dateOf(board.terms.date))}</p>
        <p>{words.loadingHint}</p>
      </header>
      <table>
        <Head names={[headers.loaded, "#", headers.order, headers.stop, headers.load]} />
        <tbody>
          {loaded.map((order) => (
            <tr key={order.id}>
              <td>
                <span class="to-tick" />
              </td>
              <td>{open.findIndex(({ key }) => key.order === order.id) + 1}</td>
              <td>
                <b>{order.number}</b>
              </td>
              <td>{lastDoorOf(order).name}</td>
              <td>{joined(loadOf(order.load), ...order.skills)}</td>
            </tr>
          ))}
          <tr>
            <th colSpan={4}>{joined(words.total, dayText().orders(loaded.length))}</th>
            <th>{loadOf({ weight: sumOf("weight"), volume: sumOf("volume"), pieces: sumOf("pieces") })}</th>
          </tr>
        </tbody>
      </table>
    </section>
  );
}

function Head({ names }: { names: readonly string[] }) {
  return (
    <thead>
      <tr>
        {names.map((name) => (
          <th key={name}>{name}</th>
        ))}
      </tr>
    </thead>
  );
}
