import { signal } from "@preact/signals";

// Leaving the page would end an upload, so each way out asks first: links, the browser's history, and closing the tab.

type Navigate<Options> = (to: string, options?: Options) => void;

/** How to stop each piece of work that holds the page. */
const holders = new Set<() => void>();

/** The history's entry of the held page. */
let held = currentEntry();

/** The way out that waits for the user's answer. */
export const wayOut = signal<(() => void) | undefined>(undefined);

/** Makes leaving ask first, until the returned function is called. If the user leaves anyway, `stop` is called. */
export function holdPage(stop: () => void): () => void {
  held = currentEntry();
  holders.add(stop);
  addEventListener("beforeunload", askBrowser);
  return () => {
    holders.delete(stop);
    if (holders.size > 0) return;
    removeEventListener("beforeunload", askBrowser);
    wayOut.value = undefined;
  };
}

/** Calls `go` at once if nothing holds the page, and otherwise when the user agrees. */
export function askToLeave(go: () => void): void {
  if (holders.size === 0) go();
  else wayOut.value = go;
}

export function stay(): void {
  wayOut.value = undefined;
}

export function leaveAnyway(): void {
  const go = wayOut.value;
  for (const stop of holders) stop();
  holders.clear();
  stay();
  go?.();
}

/** The router's every navigation goes through this. */
export function guardNavigation<Options>(navigate: Navigate<Options>, to: string, options?: Options): void {
  if (isHeldPage(to)) {
    navigate(to, options);
    held = currentEntry();
  } else askToLeave(() => navigate(to, options));
}

// A step through the history cannot be refused. So the held page is put back on top before the router looks, and the
// step's goal is then one step back. This listener is added before the router's, as the module loads.
addEventListener("popstate", () => {
  if (holders.size === 0 || isHeldPage(location.href)) return;
  history.pushState(held.state, "", held.url);
  askToLeave(() => history.back());
});

function currentEntry(): { url: URL; state: unknown } {
  return { url: new URL(location.href), state: history.state };
}

function isHeldPage(address: string): boolean {
  return new URL(address, location.href).pathname === held.url.pathname;
}

function askBrowser(event: BeforeUnloadEvent): void {
  event.preventDefault();
}
