import { useLayoutEffect, useState } from "preact/hooks";
import { keep, recall } from "../../storage";
import type { Plan } from "../plan/plan";

/** What the phone showed last. It is kept, since a phone reloads its page while the courier navigates. */
interface Shown {
  readonly next: number | undefined;
  readonly done: readonly number[];
  /** The stop that was next before, until the courier has taken note. */
  readonly replaced: number | undefined;
}

/** A courier who ticks the next stop, or undoes a tick, expects another. Any other change is news. */
export function replacedStop(before: Shown, next: number | undefined, done: readonly number[]): number | undefined {
  const headingFor = before.replaced ?? before.next;
  if (next === undefined || headingFor === undefined || next === headingFor) return undefined;
  const isReopened = before.done.includes(next);
  const hasMovedOn = done.includes(headingFor) || (before.next !== undefined && done.includes(before.next));
  return isReopened || hasMovedOn ? undefined : headingFor;
}

/** Notices when the next stop is no longer the one that the courier was heading for. */
export function useNextStopChange(url: string, plan: Plan, onChange: () => void) {
  const key = `shown.${url}`;
  const next = plan.next?.index;
  const done = plan.progress.ticks.map(({ stop }) => stop);
  const [shown, setShown] = useState<Shown>(() => recall<Shown>(key) ?? { next, done, replaced: undefined });
  const show = (replaced: number | undefined) => {
    setShown({ next, done, replaced });
    keep(key, { next, done, replaced });
  };

  // biome-ignore lint/correctness/useExhaustiveDependencies: it compares with what was shown, when the plan changes
  useLayoutEffect(() => {
    show(replacedStop(shown, next, done));
    if (next !== shown.next) onChange();
  }, [next, done.join()]);

  return { replaced: plan.entries.find(({ index }) => index === shown.replaced), dismiss: () => show(undefined) };
}
