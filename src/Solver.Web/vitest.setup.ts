import { afterEach, beforeEach, vi } from "vitest";

// Unit tests try logic, and pages are tried in a real browser. This is all of a browser that the logic touches.

/** Its keys are its own properties, as in a browser. */
class MemoryStorage {
  getItem(key: string): string | null {
    return Object.hasOwn(this, key) ? String(Reflect.get(this, key)) : null;
  }

  setItem(key: string, value: string): void {
    Reflect.set(this, key, value);
  }

  removeItem(key: string): void {
    Reflect.deleteProperty(this, key);
  }
}

function stubBrowser(): void {
  const document = Object.assign(new EventTarget(), { hidden: false, documentElement: { setAttribute: vi.fn() } });
  vi.stubGlobal("document", document);
  vi.stubGlobal("navigator", { language: "en", userAgent: "Android" });
  vi.stubGlobal("location", new URL("http://localhost/"));
  vi.stubGlobal("history", { state: null });
  vi.stubGlobal("addEventListener", vi.fn());
  vi.stubGlobal("localStorage", new MemoryStorage());
  vi.stubGlobal("sessionStorage", new MemoryStorage());
  vi.stubGlobal("fetch", () => Promise.reject(new TypeError("A unit test has no network.")));
}

// Some modules look at the browser as they load, which is before the first test.
stubBrowser();
beforeEach(stubBrowser);

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});
