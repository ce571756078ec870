import { signal } from "@preact/signals";
import type { Coordinates } from "../stops";
import { keep, recall } from "../storage";

/** A place as a link names it: its coordinates in WGS 84, or else its address, escaped. */
interface Goal {
  readonly at: Coordinates | null;
  /** "latitude,longitude", or the address. */
  readonly text: string;
}

const LINKS = {
  phone: ({ at, text }: Goal) => `geo:${at ? text : "0,0"}?q=${text}`,
  apple: ({ text }: Goal) => `https://maps.apple.com/?daddr=${text}`,
  google: ({ text }: Goal) => `https://www.google.com/maps/dir/?api=1&destination=${text}`,
  waze: ({ at, text }: Goal) => `https://waze.com/ul?${at ? "ll" : "q"}=${text}&navigate=yes`,
  // Amap's own coordinates are shifted by hundreds of metres, so it must be told that these are not.
  amap: ({ at, text }: Goal) =>
    at
      ? `https://uri.amap.com/marker?position=${at.longitude},${at.latitude}&coordinate=wgs84&callnative=1`
      : `https://uri.amap.com/search?keyword=${text}&callnative=1`,
};

export type NavigationApp = keyof typeof LINKS;

const STORAGE_KEY = "navigationApp";

const chosen = signal(recall<NavigationApp>(STORAGE_KEY));

/** Those that this device can open, the usual one first. Apple's do not open geo: addresses. */
export function navigationApps(): NavigationApp[] {
  const isApple = /iPhone|iPad|Macintosh/.test(navigator.userAgent);
  return [isApple ? "apple" : "phone", "google", "waze", "amap"];
}

/** The courier's choice, which the phone remembers. */
export function navigationApp(): NavigationApp {
  const apps = navigationApps();
  return apps.find((app) => app === chosen.value) ?? (apps[0] as NavigationApp);
}

export function chooseNavigationApp(app: NavigationApp): void {
  chosen.value = app;
  keep(STORAGE_KEY, app);
}

/** The link that opens a place in an app. Coordinates go before an address. */
export function navigationLink(app: NavigationApp, at: Coordinates | null, address: string | null): string | undefined {
  const text = at ? `${at.latitude},${at.longitude}` : address && encodeURIComponent(address);
  return text ? LINKS[app]({ at, text }) : undefined;
}
