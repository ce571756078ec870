import { expect, test } from "vitest";
import { callLink } from "./phoneLinks";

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
