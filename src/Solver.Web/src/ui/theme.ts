import { signal } from "@preact/signals";
import { keep, recall } from "../storage";

type Theme = "light" | "dark";

export const theme = signal<Theme>(
  recall<Theme>("theme") ?? (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light"),
);

document.documentElement.dataset.theme = theme.value;

export function switchTheme(): void {
  const next = theme.value === "dark" ? "light" : "dark";
  // The page first, since canvases read their colours from it when the signal changes.
  document.documentElement.dataset.theme = next;
  theme.value = next;
  keep("theme", next);
}
