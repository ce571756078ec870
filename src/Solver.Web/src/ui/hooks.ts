import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";

/** Runs `load` whenever `key` changes. The last value stays until the next one is there. */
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
  return { ...result, retry: () => setAttempt((last) => last + 1) };
}

/** Runs what the user asked for, and keeps whether it is still running and how it failed. */
export function useAction() {
  const [state, setState] = useState<{ busy: boolean; error?: unknown }>({ busy: false });
  const run = (action: () => Promise<unknown>) => {
    setState({ busy: true });
    action().then(
      () => setState({ busy: false }),
      (error: unknown) => setState({ busy: false, error }),
    );
  };
  return { ...state, run };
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
