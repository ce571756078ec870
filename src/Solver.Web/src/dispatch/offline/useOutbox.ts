import { useEffect, useMemo } from "preact/hooks";
import { useInterval } from "../../ui/hooks";
import type { ProgressView } from "../api";
import { Outbox } from "./outbox";

const LOOK_MILLISECONDS = 1000;

/** An outbox that also sends when the signal or the tab comes back, and follows what other tabs store. */
export function useOutbox(url: string, first: ProgressView): Outbox {
  const outbox = useMemo(() => new Outbox(url, first), [url, first]);
  useInterval(LOOK_MILLISECONDS, () => outbox.look());
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    void outbox.exchange();
    addEventListener("online", () => void outbox.exchange(), { signal });
    addEventListener("storage", () => outbox.readOtherTabs(), { signal });
    document.addEventListener("visibilitychange", () => document.hidden || void outbox.exchange(), { signal });
    return () => listening.abort();
  }, [outbox]);
  return outbox;
}
