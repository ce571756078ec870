// A browser may refuse storage or be out of it. The app then works all the same, and only forgets on a reload.

export function recall<T>(key: string): T | undefined {
  try {
    return (JSON.parse(localStorage.getItem(`solver.${key}`) ?? "null") as T | null) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Returns whether the value was kept. */
export function keep(key: string, value: unknown): boolean {
  try {
    localStorage.setItem(`solver.${key}`, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

export function forget(key: string): void {
  try {
    localStorage.removeItem(`solver.${key}`);
  } catch {
    // Then nothing was kept either.
  }
}

/** The keys of all that is kept under a prefix. */
export function keysUnder(prefix: string): string[] {
  try {
    const ours = Object.keys(localStorage).filter((key) => key.startsWith(`solver.${prefix}`));
    return ours.map((key) => key.slice("solver.".length));
  } catch {
    return [];
  }
}
