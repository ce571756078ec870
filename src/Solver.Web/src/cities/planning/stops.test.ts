import { expect, test } from "vitest";
import { place } from "../api";
import { CITY } from "../testing";
import { MOST_CUSTOMERS, withCustomerToggled, withDepot, withScattered } from "./stops";

const depot = { x: 1, y: 1 };
const customer = { x: 2, y: 2 };

test("a click adds a customer and a second one removes it, but not at the depot", () => {
  const added = withCustomerToggled({ depot, customers: [] }, customer);
  expect(added.customers).toEqual([customer]);
  expect(withCustomerToggled(added, customer).customers).toEqual([]);
  expect(withCustomerToggled(added, depot)).toBe(added);
});

test("the depot displaces a customer", () => {
  expect(withDepot({ depot, customers: [customer] }, customer)).toEqual({ depot: customer, customers: [] });
});

test("scattering gives each stop a crossing of its own, up to the most customers", () => {
  const stops = withScattered({ customers: [] }, { ...CITY, rows: 8, columns: 8 }, 100);
  const places = [stops.depot ?? [], stops.customers].flat().map(place);
  expect(new Set(places).size).toBe(MOST_CUSTOMERS + 1);
  expect(withCustomerToggled(stops, { x: 9, y: 9 })).toBe(stops);
});
