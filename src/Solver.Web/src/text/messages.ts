import type { Message } from "../http";
import { language } from "./language";

// A catalog gives a text for each code, in which {0} stands for the first argument. The server's build fails unless
// every code of its own is in one of them.
const catalogs = import.meta.glob<Record<string, string>>("./messages/*.zh.json", { eager: true, import: "default" });
const chinese = new Map(Object.values(catalogs).flatMap((catalog) => Object.entries(catalog)));

const PLACEHOLDER = /\{(\d+)\}/g;

/**
 * What the server said, in the chosen language. It stays English as a whole if it came without a message, as from an
 * older server, or with one that this page does not know, as from a newer.
 */
export function translate(english: string, message: Message | null | undefined): string {
  if (language.value === "en" || !message) return english;
  return inChinese(message) ?? english;
}

function inChinese(message: Message): string | undefined {
  const values = message.arguments.map((value) =>
    typeof value === "object" ? inChinese(value as Message) : String(value),
  );
  if (values.includes(undefined)) return undefined;
  return chinese.get(message.code)?.replace(PLACEHOLDER, (_, place: string) => values[Number(place)] ?? "");
}
