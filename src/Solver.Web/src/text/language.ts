import { signal } from "@preact/signals";
import { keep, recall } from "../storage";
import { chinese, english } from "./words/index";

type Language = "en" | "zh-CN";

export const language = signal<Language>(
  recall<Language>("language") ?? (navigator.language.startsWith("zh") ? "zh-CN" : "en"),
);

language.subscribe((tag) => document.documentElement.setAttribute("lang", tag));

/** The words of the chosen language. A component that calls this is drawn anew when the language changes. */
export const text = () => (language.value === "en" ? english : chinese);

export function switchLanguage(): void {
  language.value = language.value === "en" ? "zh-CN" : "en";
  keep("language", language.value);
}
