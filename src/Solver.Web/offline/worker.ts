// The service worker of couriers' links. It answers from what keepPage.ts has stored, when the network does not.
declare const self: ServiceWorkerGlobalScope;

/** A weak signal neither answers nor fails. */
const PATIENCE_MILLISECONDS = 4000;

self.addEventListener("install", () => void self.skipWaiting());
self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));
self.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.mode === "navigate" || new URL(request.url).pathname.includes("/assets/")) {
    event.respondWith(answer(request));
  }
});

async function answer(request: Request): Promise<Response> {
  const kept = await caches.match(request, { ignoreVary: true, ignoreSearch: true });
  if (!kept) return fetch(request);
  // An asset has its content's hash in its name, so only the page itself can be out of date.
  if (request.mode !== "navigate") return kept;
  const fresh = await fetch(request.url, { signal: AbortSignal.timeout(PATIENCE_MILLISECONDS) }).catch(() => kept);
  return fresh.ok ? fresh : kept;
}

export {};
