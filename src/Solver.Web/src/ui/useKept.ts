import { useState } from "preact/hooks";

// What a user chose on a page outlasts the page, for as long as its tab is open: Back and a reload find it again.
// A browser may refuse storage or be out of it, and then the page only forgets.

const nameOf = (key: string) => `solver.${key}`;

/** Sets what `useKept` starts with. */
export function keepInTab(key: string, value: unknown): void {
  try {
    // If the new value does not fit, the old one must not come back in its place.
    sessionStorage.removeItem(nameOf(key));
    sessionStorage.setItem(nameOf(key), JSON.stringify(value));
  } catch {
    // See above.
  }
}

/** Drops all that the tab has kept, which may include a sheet with customers' addresses. */
export function forgetTab(): void {
  try {
    const ours = Object.keys(sessionStorage).filter((name) => name.startsWith(nameOf("")));
    for (const name of ours) sessionStorage.removeItem(name);
  } catch {
    // See above.
  }
}

function recallFromTab<T>(key: string): T | undefined {
  try {
    return (JSON.parse(sessionStorage.getItem(nameOf(key)) ?? "null") as T | null) ?? undefined;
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
