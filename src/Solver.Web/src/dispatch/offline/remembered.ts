import { isDeadLink, requestJson } from "../../http";
import { forget, keep, keysUnder, recall } from "../../storage";

/** Long enough for the server to load the largest input. */
const PATIENCE_MILLISECONDS = 8000;

/** Fetches a part of what a courier needs, and falls back on the last answer when the server gives none. */
export async function remembered<T>(
  url: string,
  load = (patience?: AbortSignal) => requestJson<T>(url, { signal: patience }),
): Promise<T> {
  const last = recall<T>(url);
  try {
    const answer = await load(last ? AbortSignal.timeout(PATIENCE_MILLISECONDS) : undefined);
    keep(url, answer);
    return answer;
  } catch (error) {
    if (last && !isDeadLink(error)) return last;
    throw error;
  }
}

/** Forgets all that was remembered under a link's address, so that a dead link leaves no customers on the phone. */
export function forgetLink(url: string): void {
  for (const key of keysUnder(`${url}/`)) forget(key);
}
