// A browser may refuse storage or be out of it. The app then works all the same, and only forgets on a reload.

/** The browser's name for a key, since other apps may share its storage. */
export const storedName = (key: string) => `solver.${key}`;

export function recall<T>(key: string): T | undefined {
  try {
    return (JSON.parse(localStorage.getItem(storedName(key)) ?? "null") as T | null) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Returns whether the value was kept. */
export function keep(key: string, value: unknown): boolean {
  try {
    localStorage.setItem(storedName(key), JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

export function forget(key: string): void {
  try {
    localStorage.removeItem(storedName(key));
  } catch {
    // Then nothing was kept either.
  }
}

/** The keys of all that is kept under a prefix. */
export function keysUnder(prefix: string): string[] {
  try {
    const ours = Object.keys(localStorage).filter((name) => name.startsWith(storedName(prefix)));
    return ours.map((name) => name.slice(storedName("").length));
  } catch {
    return [];
  }
}
