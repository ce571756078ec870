import { GlobeView } from "../../globe/GlobeView";
import { globeText } from "../../globe/words";
import { importText } from "../../sheets/words";
import { joined } from "../../text/joined";
import { loadOf, windowsOf } from "../figures";
import { lastDoorOf, type Order } from "../model";
import { dayText } from "../words";
import type { DayPreview } from "./draft";
import { newDayText } from "./words";

/** The orders on a map, where wrong coordinates show, and in a table. */
export function OrdersAsRead({ preview: { orders, vans, depots, tiles, places } }: { preview: DayPreview }) {
  const words = newDayText();
  const { fields, rowHeader } = importText().sheet;
  if (orders.length === 0) return null;
  const doorsOf = ({ pickup, dropOff }: Order) => [pickup, dropOff].filter((door) => door !== null);
  const dots = orders.flatMap((order) =>
    doorsOf(order).map(({ location, name }) => ({
      id: order.id,
      at: location,
      name,
      colour: "#2f6fed",
      isFaint: false,
    })),
  );
  const nameOf = (order: Order) =>
    order.dropOff
      ? doorsOf(order)
          .map(({ name }) => name)
          .join(" → ")
      : joined(dayText().kinds.pickup, order.pickup?.name);
  const headers = [
    rowHeader,
    fields.order,
    fields.name,
    fields.window,
    words.load,
    fields.skills,
    fields.priority,
    words.vans,
  ];
  return (
    <section class="card stack">
      <h2>{joined(words.asRead, `${orders.length}`)}</h2>
      <div class="preview-map">
        <GlobeView
          scene={{ depot: (vans[0]?.start ?? depots[0])?.location ?? null, pins: [], lines: [], dots }}
          tiles={tiles}
          notes={places.some(({ state }) => state === "found") ? [globeText().roadCredit] : []}
        />
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <div class="sheet-stops" tabIndex={0}>
        <table>
          <thead>
            <tr>
              {headers.map((header) => (
                <th key={header}>{header}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {orders.map((order) => (
              <tr key={order.id}>
                <td class="muted">{order.id}</td>
                <th scope="row">{order.number}</th>
                <td>{nameOf(order)}</td>
                <td>{windowsOf(lastDoorOf(order).windows)}</td>
                <td>{loadOf(order.load)}</td>
                <td>{order.skills.join(", ")}</td>
                <td>{order.priority || ""}</td>
                <td>{vans.find(({ id }) => id === order.pinnedTo)?.name}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}
