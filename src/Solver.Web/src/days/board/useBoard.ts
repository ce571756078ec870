import { useEffect, useRef, useState } from "preact/hooks";
import { ApiError, request } from "../../http";
import { useInterval } from "../../ui/hooks";
import { type Board, dayUrl } from "../api";

const POLL_MILLISECONDS = 3000;
const OPTIMISING_POLL_MILLISECONDS = 1000;

/** A day's board, kept fresh. A late answer never replaces a newer board, and a deleted day leaves none. */
export function useBoard(id: string) {
  const [{ board, error }, setState] = useState<{ board?: Board; error?: unknown }>({});
  const polling = useRef({ tag: "", isAsking: false }).current;
  const take = (fresh: Board) =>
    setState((last) => ({ board: last.board && last.board.version > fresh.version ? last.board : fresh }));
  const refresh = async () => {
    polling.isAsking = true;
    try {
      const response = await request(dayUrl(id), { headers: polling.tag ? { "If-None-Match": polling.tag } : {} });
      take((await response.json()) as Board);
      polling.tag = response.headers.get("ETag") ?? "";
    } catch (failure) {
      const status = failure instanceof ApiError ? failure.status : 0;
      if (status === 304) setState((last) => (last.error ? { board: last.board } : last));
      else setState((last) => ({ board: status === 404 ? undefined : last.board, error: failure }));
    } finally {
      polling.isAsking = false;
    }
  };
  // biome-ignore lint/correctness/useExhaustiveDependencies: a page lives for one day
  useEffect(() => void refresh(), []);
  useInterval(board?.optimisingFor == null ? POLL_MILLISECONDS : OPTIMISING_POLL_MILLISECONDS, () => {
    if (!polling.isAsking && !document.hidden) void refresh();
  });
  return { board, error, take, refresh };
}
