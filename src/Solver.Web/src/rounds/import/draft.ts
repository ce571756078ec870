import { effect, signal } from "@preact/signals";
import { signedOut } from "../../http";
import type { ImportSettings, NamedFile } from "../../sheets/api";

/** The import that a dispatcher is working on. It outlasts the page, so that Back and a reload find it again. */
export interface Draft {
  readonly sheet?: NamedFile;
  readonly settings: ImportSettings;
  /** The time for solving. */
  readonly seconds: number;
}

export const DEFAULT_SPEED = 30;
export const NO_SETTINGS: ImportSettings = { choices: {}, matrices: [], speed: DEFAULT_SPEED };

const EMPTY: Draft = { settings: NO_SETTINGS, seconds: 30 };

/** In the tab's own storage, which goes with the tab. */
const STORAGE_KEY = "solver.import";

export const draft = signal<Draft>(recall());

export function changeDraft(changed: Partial<Draft>): void {
  draft.value = { ...draft.value, ...changed };
}

export function changeSettings(changed: Partial<ImportSettings>): void {
  changeDraft({ settings: { ...draft.value.settings, ...changed } });
}

function recall(): Draft {
  try {
    return { ...EMPTY, ...JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? "{}") };
  } catch {
    return EMPTY;
  }
}

/** Returns whether it was kept. A browser may refuse storage, and has room for a few megabytes only. */
function keep(kept: Draft | undefined): boolean {
  try {
    sessionStorage.removeItem(STORAGE_KEY);
    if (kept) sessionStorage.setItem(STORAGE_KEY, JSON.stringify(kept));
    return true;
  } catch {
    return false;
  }
}

effect(() => {
  const { settings, seconds } = draft.value;
  // Customers' addresses do not stay behind after signing out. Without room for the files, the choices are kept.
  const isKept = keep(signedOut.value ? undefined : draft.value);
  if (!isKept) keep({ settings: { ...settings, matrices: [] }, seconds });
});
