import { useEffect, useRef, useState } from "preact/hooks";

/** Longer than a double tap, and shorter than anyone takes to read the next stop. */
const SETTLING_MILLISECONDS = 700;

/**
 * Lets a page settle after it has changed under the finger. Meanwhile it takes no taps, since a second one would land
 * on another stop.
 */
export function useSettling() {
  const [isSettling, setSettling] = useState(false);
  const timer = useRef<ReturnType<typeof setTimeout>>();
  useEffect(() => () => clearTimeout(timer.current), []);

  const settle = () => {
    clearTimeout(timer.current);
    setSettling(true);
    timer.current = setTimeout(() => {
      timer.current = undefined;
      setSettling(false);
    }, SETTLING_MILLISECONDS);
  };

  /** Runs an action that changes the page, unless the page is still settling. A keyboard is held back too. */
  const guard = (action: () => void) => {
    if (timer.current !== undefined) return;
    settle();
    action();
  };

  return { isSettling, settle, guard };
}
