import { forget, keep, recall } from "../ui/storage";
import { isPassing, requestJson } from "./http";

/** Long enough for the server to load the largest city. */
const PATIENCE_MILLISECONDS = 8000;

/** Fetches what a courier needs, and falls back on the last answer when there is no signal. */
export async function remembered<T>(url: string): Promise<T> {
  const last = recall<T>(url);
  try {
    const answer = await requestJson<T>(url, last ? { signal: AbortSignal.timeout(PATIENCE_MILLISECONDS) } : {});
    keep(url, answer);
    return answer;
  } catch (error) {
    if (last && isPassing(error)) return last;
    // A revoked link leaves no addresses on the phone.
    forget(url);
    throw error;
  }
}
