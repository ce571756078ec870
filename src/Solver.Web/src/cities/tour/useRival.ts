import { signal } from "@preact/signals";
import type { Route } from "../route/route";

/** Only the last one is kept, since a route can take many megabytes. */
const last = signal<{ url: string; rival: Route | undefined } | undefined>(undefined);

/** The tour that is compared with the best of the input at `url`. It outlasts the page, so that Back finds it. */
export function useRival(url: string): [Route | undefined, (rival: Route | undefined) => void] {
  const setRival = (rival: Route | undefined) => {
    last.value = { url, rival };
  };
  return [last.value?.url === url ? last.value.rival : undefined, setRival];
}
