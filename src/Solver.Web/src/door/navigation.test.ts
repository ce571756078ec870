import { expect, test, vi } from "vitest";
import { chooseNavigationApp, navigationApp, navigationApps, navigationLink } from "./navigation";

test.each([
  ["phone", "geo:50,10?q=50,10", "geo:0,0?q=A%20%26%20B"],
  ["apple", "https://maps.apple.com/?daddr=50,10", "https://maps.apple.com/?daddr=A%20%26%20B"],
  [
    "google",
    "https://www.google.com/maps/dir/?api=1&destination=50,10",
    "https://www.google.com/maps/dir/?api=1&destination=A%20%26%20B",
  ],
  ["waze", "https://waze.com/ul?ll=50,10&navigate=yes", "https://waze.com/ul?q=A%20%26%20B&navigate=yes"],
  [
    "amap",
    "https://uri.amap.com/marker?position=10,50&coordinate=wgs84&callnative=1",
    "https://uri.amap.com/search?keyword=A%20%26%20B&callnative=1",
  ],
] as const)("%s gets coordinates before an address, and an address escaped", (app, byCoordinates, byAddress) => {
  expect(navigationLink(app, { latitude: 50, longitude: 10 }, "A & B")).toBe(byCoordinates);
  expect(navigationLink(app, null, "A & B")).toBe(byAddress);
  expect(navigationLink(app, null, null)).toBeUndefined();
});

test("an iPhone is never sent to geo:, and keeps any other choice", () => {
  vi.stubGlobal("navigator", { userAgent: "iPhone" });
  chooseNavigationApp("phone");
  expect(navigationApps()).not.toContain("phone");
  expect(navigationApp()).toBe("apple");

  chooseNavigationApp("amap");
  expect(navigationApp()).toBe("amap");
});
