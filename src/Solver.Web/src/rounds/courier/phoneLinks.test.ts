import { expect, test, vi } from "vitest";
import { callLink, navigationLink } from "./phoneLinks";

test.each([
  ["+49 (0)30 123456", "tel:+4930123456"],
  ["030/123456", "tel:030123456"],
  ["0171 2345678 / 0172 999", "tel:01712345678"],
  ["ask for Ann: ０１７１ ２３４", "tel:0171234"],
  ["javascript:alert(1)", undefined],
  [null, undefined],
])("the phone %s is called as %s", (phone, link) => {
  expect(callLink(phone)).toBe(link);
});

test("coordinates go before an address, and an address is escaped", () => {
  expect(navigationLink({ latitude: 50, longitude: 10 }, "A & B")).toBe("geo:50,10?q=50,10");
  expect(navigationLink(null, "A & B")).toBe("geo:0,0?q=A%20%26%20B");
  expect(navigationLink(null, null)).toBeUndefined();
});

test("an iPhone opens its own maps", () => {
  vi.stubGlobal("navigator", { userAgent: "iPhone" });
  expect(navigationLink({ latitude: 50, longitude: 10 }, null)).toBe("maps://?daddr=50,10");
});
