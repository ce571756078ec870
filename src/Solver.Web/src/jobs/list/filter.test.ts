import { expect, test } from "vitest";
import { addressOf, filterIn, pageIn, queryOf } from "./filter";

test("the address keeps the filters and the page, whatever they hold", () => {
  const filter = { name: "a&b=队", label: "x+y", state: "", from: "2027-01-31", to: "" };

  const address = new URLSearchParams(`${addressOf(filter, 3)}`);

  expect([filterIn(address), pageIn(address)]).toEqual([filter, 3]);
  expect(`${addressOf(filterIn(new URLSearchParams()), 1)}`).toBe("");
});

test("one date as both ends asks for the whole of that local day", () => {
  const filter = filterIn(new URLSearchParams("from=2027-01-31&to=2027-01-31"));

  const query = new URLSearchParams(queryOf(filter, 1));

  expect(new Date(`${query.get("since")}`)).toEqual(new Date(2027, 0, 31));
  expect(new Date(`${query.get("before")}`)).toEqual(new Date(2027, 1, 1));
  expect([...query.keys()]).toEqual(["page", "pageSize", "since", "before"]);
});
