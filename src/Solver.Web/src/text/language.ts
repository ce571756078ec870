import { signal } from "@preact/signals";
import { keep, recall } from "../storage";
import { chinese, english } from "./words";

type Language = "en" | "zh-CN";

export const language = signal<Language>(
  recall<Language>("language") ?? (navigator.language.startsWith("zh") ? "zh-CN" : "en"),
);

language.subscribe((tag) => document.documentElement.setAttribute("lang", tag));

/**
 * Makes the function that gives a feature's words in the chosen language. A component that calls that function is drawn
 * anew when the language changes.
 */
export function inChosenLanguage<Words>(inEnglish: Words, inChinese: Words): () => Words {
  return () => (language.value === "en" ? inEnglish : inChinese);
}

/** The words that several features share. */
export const text = inChosenLanguage(english, chinese);

export function switchLanguage(): void {
  language.value = language.value === "en" ? "zh-CN" : "en";
  keep("language", language.value);
}
