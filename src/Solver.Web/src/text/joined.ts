/** Joins the parts that there are: "Van 1 · 12 stops". */
export const joined = (...parts: (string | false | null | undefined)[]) => parts.filter(Boolean).join(" · ");
