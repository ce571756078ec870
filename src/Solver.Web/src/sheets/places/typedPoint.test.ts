import { expect, test } from "vitest";
import { formatPoint, parsePoint } from "./typedPoint";

test.each(["50.01, -10.02", " 50.01 -10.02 ", "50.01，-10.02", formatPoint({ latitude: 50.01, longitude: -10.02 })])(
  "%s has the latitude first",
  (text) => expect(parsePoint(text)).toEqual({ latitude: 50.01, longitude: -10.02 }),
);

test.each(["", "50,01", "50.01", "116.4, 39.9", "50.01, 10.02, 3.0", "north"])("'%s' is no place", (text) => {
  expect(parsePoint(text)).toBeUndefined();
});
