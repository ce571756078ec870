import { expect, test } from "vitest";
import { decodePolyline } from "./polyline";

test("the format's own example is read", () => {
  const line = decodePolyline("_p~iF~ps|U_ulLnnqC_mqNvxq`@");

  expect(line.map(({ latitude, longitude }) => `${latitude.toFixed(3)} ${longitude.toFixed(3)}`)).toEqual([
    "38.500 -120.200",
    "40.700 -120.950",
    "43.252 -126.453",
  ]);
});
