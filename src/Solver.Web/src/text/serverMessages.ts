import { language } from "./language";

// The server speaks English, and its messages are stored with jobs, so they are translated where they are shown.
// In a catalog {} stands for what varies, and {0} for the first of those. A test holds them to the server's sources.

const catalogs = import.meta.glob<Record<string, string>>("./catalogs/*.zh.json", { eager: true, import: "default" });

const patterns = Object.values(catalogs)
  .flatMap((catalog) => Object.entries(catalog))
  .sort(([a], [b]) => b.replaceAll("{}", "").length - a.replaceAll("{}", "").length)
  .map(([english, chinese]) => {
    const parts = english.split("{}");
    const literals = parts.map((part) => part.replace(/[.*+?^${}()|[\]\\]/g, "\\$&"));
    // What stands in quotes is the user's own text.
    const isQuoted = parts.map((part) => part.endsWith("'"));
    return { pattern: new RegExp(`^${literals.join("(.*?)")}$`, "s"), chinese, isQuoted };
  });

/** A message of the server's in the chosen language. Any other text stays as it is. */
export const translate = (message: string) => (language.value === "en" ? message : toChinese(message));

function toChinese(message: string): string {
  for (const { pattern, chinese, isQuoted } of patterns) {
    const values = pattern.exec(message)?.slice(1);
    if (!values) continue;
    return chinese.replace(/\{(\d)\}/g, (_, place) =>
      isQuoted[place] ? `${values[place]}` : toChinese(`${values[place]}`),
    );
  }
  // A file's name may come before a message, and a hint after it.
  const [, head, joint, tail] = /^(.*?)(: |; )(.*)$/s.exec(message) ?? [];
  return tail === undefined ? message : `${toChinese(`${head}`)}${joint === "; " ? "；" : "："}${toChinese(tail)}`;
}
