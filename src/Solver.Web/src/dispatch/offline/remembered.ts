import { ApiError } from "../../http";
import { forget, keep, recall } from "../../storage";

/** Long enough for the server to load the largest city. */
const PATIENCE_MILLISECONDS = 8000;

const PARTS = ["progress", "round", "city", "walk"] as const;

/** A proxy may answer 403 or 404 too, so only the server's own code says that a link opens nothing. */
export const isDeadLink = (error: unknown) => error instanceof ApiError && error.code === "deadLink";

/** Fetches a part of what a courier needs, and falls back on the last answer when the server gives none. */
export async function remembered<T>(
  url: string,
  part: (typeof PARTS)[number],
  load: (patience?: AbortSignal) => Promise<T>,
): Promise<T> {
  const key = `${url}/${part}`;
  const last = recall<T>(key);
  try {
    const answer = await load(last ? AbortSignal.timeout(PATIENCE_MILLISECONDS) : undefined);
    keep(key, answer);
    return answer;
  } catch (error) {
    if (last && !isDeadLink(error)) return last;
    throw error;
  }
}

/** A dead link leaves no addresses on the phone. */
export function forgetLink(url: string): void {
  for (const part of PARTS) forget(`${url}/${part}`);
}
