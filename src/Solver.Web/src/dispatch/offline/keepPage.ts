/** Lets a courier's link be reloaded without a signal. Browsers allow that only to pages over TLS or on loopback. */
export async function keepPage(): Promise<void> {
  if (!("serviceWorker" in navigator)) return;
  await navigator.serviceWorker.register("courier/offline.js");
  await document.fonts.ready;
  const loaded = performance.getEntriesByType("resource").map(({ name }) => name);
  const linked = [...document.querySelectorAll("link")].map(({ href }) => href);
  const assets = [...loaded, ...linked].filter((url) => url.startsWith(`${document.baseURI}assets/`));
  const wanted = new Set([location.origin + location.pathname, ...assets]);
  const cache = await caches.open(document.baseURI);
  await cache.addAll([...wanted]);
  // Earlier versions' assets go, and with them the pages that need them.
  const stale = (await cache.keys()).filter(({ url }) => !wanted.has(url));
  if (stale.some(({ url }) => url.endsWith(".js"))) await Promise.all(stale.map((request) => cache.delete(request)));
}
