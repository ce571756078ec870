import { loadOf } from "../figures";
import type { VanOrder } from "./view";

/** The orders that a driver is to load or unload, each with its goods. */
export function OrderLoads({ orders }: { orders: readonly VanOrder[] }) {
  return (
    <ul>
      {orders.map((order) => (
        <li key={order.id} class="name">
          <b>{order.number}</b> {loadOf(order.load)}
        </li>
      ))}
    </ul>
  );
}
