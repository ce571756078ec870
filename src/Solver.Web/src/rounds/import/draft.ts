import { effect, signal } from "@preact/signals";
import { signedOut } from "../../http";
import { DEFAULT_SPEED, type ImportSettings, type NamedFile } from "../../sheets/api";
import { keepInTab, recallFromTab } from "../../ui/useKept";

/** The import that a dispatcher is working on. It outlasts the page, so that Back and a reload find it again. */
export interface Draft {
  readonly sheet?: NamedFile;
  readonly settings: ImportSettings;
  /** The time for solving. */
  readonly seconds: number;
}

export const NO_SETTINGS: ImportSettings = { choices: {}, matrices: [], speed: DEFAULT_SPEED };

const EMPTY: Draft = { settings: NO_SETTINGS, seconds: 30 };

/** In the tab's own storage, which goes with the tab. */
const STORAGE_KEY = "import";

export const draft = signal<Draft>({ ...EMPTY, ...recallFromTab<Draft>(STORAGE_KEY) });

export function changeDraft(changed: Partial<Draft>): void {
  draft.value = { ...draft.value, ...changed };
}

export function changeSettings(changed: Partial<ImportSettings>): void {
  changeDraft({ settings: { ...draft.value.settings, ...changed } });
}

effect(() => {
  const { settings, seconds } = draft.value;
  // Customers' addresses do not stay behind after signing out. Without room for the files, the choices are kept.
  const isKept = keepInTab(STORAGE_KEY, signedOut.value ? undefined : draft.value);
  if (!isKept) keepInTab(STORAGE_KEY, { settings: { ...settings, matrices: [] }, seconds });
});
