import { type City, type Crossing, sameCrossing } from "../api";

export const MOST_CUSTOMERS = 60;

/** The stops placed so far. No two share a crossing. */
export interface Stops {
  readonly depot?: Crossing;
  readonly customers: readonly Crossing[];
}

export function withDepot({ customers }: Stops, at: Crossing): Stops {
  return { depot: at, customers: customers.filter((customer) => !sameCrossing(customer, at)) };
}

/** Removes the customer at a crossing, or adds one if the crossing is free and there is room. */
export function withCustomerToggled(stops: Stops, at: Crossing): Stops {
  const others = stops.customers.filter((customer) => !sameCrossing(customer, at));
  if (others.length < stops.customers.length) return { ...stops, customers: others };
  const isDepot = stops.depot && sameCrossing(stops.depot, at);
  return isDepot || others.length >= MOST_CUSTOMERS ? stops : { ...stops, customers: [...others, at] };
}

/** Adds customers at random, and a depot if there is none. Every preset has room for the most customers. */
export function withScattered(stops: Stops, city: City, more: number): Stops {
  const anywhere = () => ({
    x: 1 + Math.floor(Math.random() * city.rows),
    y: 1 + Math.floor(Math.random() * city.columns),
  });
  let scattered = stops.depot ? stops : withDepot(stops, anywhere());
  const wanted = Math.min(stops.customers.length + more, MOST_CUSTOMERS);
  while (scattered.customers.length < wanted) {
    const next = withCustomerToggled(scattered, anywhere());
    if (next.customers.length > scattered.customers.length) scattered = next;
  }
  return scattered;
}
