import { useState } from "preact/hooks";
import { storedName } from "../storage";

// What a user chose on a page outlasts the page, for as long as its tab is open: Back and a reload find it again.
// A browser may refuse storage or be out of it, and then the page only forgets.

/** Sets what `useKept` starts with, and returns whether it was kept. An undefined value only clears the key. */
export function keepInTab(key: string, value: unknown): boolean {
  try {
    // If the new value does not fit, the old one must not come back in its place.
    sessionStorage.removeItem(storedName(key));
    if (value !== undefined) sessionStorage.setItem(storedName(key), JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

/** Drops all that the tab has kept, which may include a sheet with customers' addresses. */
export function forgetTab(): void {
  try {
    const ours = Object.keys(sessionStorage).filter((name) => name.startsWith(storedName("")));
    for (const name of ours) sessionStorage.removeItem(name);
  } catch {
    // Then nothing was kept either.
  }
}

export function recallFromTab<T>(key: string): T | undefined {
  try {
    return (JSON.parse(sessionStorage.getItem(storedName(key)) ?? "null") as T | null) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Like `useState`, for a value that JSON can hold. The key must stay the same while the component lives. */
export function useKept<T>(key: string, initial: T): [T, (value: T) => void] {
  const [value, setValue] = useState(() => recallFromTab<T>(key) ?? initial);
  const set = (next: T) => {
    keepInTab(key, next);
    setValue(next);
  };
  return [value, set];
}
