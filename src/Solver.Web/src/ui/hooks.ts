import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { ApiError, isUnanswered, request } from "../http";

/** How often a server that does not answer is tried again. Its error shows at least this long, so it can be read. */
const RETRY_MILLISECONDS = 3000;

/**
 * Runs `load` whenever `key` changes, and again while the server is away or unavailable. The last value stays until the
 * next one is there.
 */
export function useLoad<T>(key: string, load: () => Promise<T>) {
  const [result, setResult] = useState<{ value?: T; error?: unknown }>({});
  const [attempt, setAttempt] = useState(0);
  const turns = useRef({ started: 0, answered: 0 });
  // biome-ignore lint/correctness/useExhaustiveDependencies: the key names all that the load depends on
  useLayoutEffect(() => {
    const turn = ++turns.current.started;
    // An answer counts unless a later one has overtaken it, so keys that change quickly still show progress.
    const take = (answer: typeof result) => {
      if (turn < turns.current.answered) return;
      turns.current.answered = turn;
      setResult((last) => ({ ...last, ...answer }));
    };
    load().then(
      (value) => take({ value, error: undefined }),
      (error: unknown) => take({ error }),
    );
  }, [key, attempt]);
  const retry = () => setAttempt((last) => last + 1);
  // biome-ignore lint/correctness/useExhaustiveDependencies: each failure earns one more try
  useEffect(() => {
    const isUnavailable = result.error instanceof ApiError && result.error.status === 503;
    if (!isUnavailable && !isUnanswered(result.error)) return undefined;
    const timer = setTimeout(retry, RETRY_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [result]);
  return { ...result, retry };
}

/**
 * Runs what the user asked for, and keeps whether it is still running and how it failed. The error goes when one of the
 * `subjects` that the action works on changes, and that of a server which did not answer goes when it answers again.
 */
export function useAction(...subjects: unknown[]) {
  const [state, setState] = useState<{ busy: boolean; error?: unknown }>({ busy: false });
  const run = (action: () => Promise<unknown>) => {
    setState({ busy: true });
    action().then(
      () => setState({ busy: false }),
      (error: unknown) => setState({ busy: false, error }),
    );
  };
  const clear = () => setState((last) => (last.error ? { busy: last.busy } : last));
  // biome-ignore lint/correctness/useExhaustiveDependencies: the caller names them
  useLayoutEffect(clear, subjects);
  // biome-ignore lint/correctness/useExhaustiveDependencies: `clear` always does the same
  useEffect(() => (isUnanswered(state.error) ? whenServerAnswers(clear) : undefined), [state.error]);
  return { ...state, run, clear };
}

/** Returns the function that ends the wait. */
function whenServerAnswers(then: () => void): () => void {
  const waiting = new AbortController();
  const ask = () => request("api/session", { signal: waiting.signal }).then(then, () => undefined);
  const timer = setInterval(ask, RETRY_MILLISECONDS);
  return () => {
    clearInterval(timer);
    waiting.abort();
  };
}

export function useInterval(milliseconds: number, tick: () => void): void {
  const latest = useRef(tick);
  latest.current = tick;
  useEffect(() => {
    const timer = setInterval(() => latest.current(), milliseconds);
    return () => clearInterval(timer);
  }, [milliseconds]);
}

export function useTitle(title: string | undefined): void {
  useEffect(() => {
    document.title = title ? `${title} · Solver` : "Solver";
  }, [title]);
}
