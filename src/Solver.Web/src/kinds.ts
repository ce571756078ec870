import { cities } from "./cities";
import { fleets } from "./fleets";
import type { Kind } from "./kind";
import { rounds } from "./rounds";

/** Every kind of problem, in the order of their links on the front page. No other file imports a kind's folder. */
export const KINDS: readonly Kind[] = [rounds, cities, fleets];

export const KIND_PAGES = KINDS.flatMap(({ pages }) => pages);

/** An input of a job, or a progress view. */
interface OfSomeKind {
  readonly kind?: string | null;
  readonly isRound?: boolean;
}

/** A progress view that a phone has stored may have no `kind`, and must still open without a signal. */
function kindNameOf({ kind, isRound }: OfSomeKind): string | undefined {
  return kind ?? (isRound ? rounds.name : undefined);
}

/** An input whose file has not been read has no kind yet. It gets a city's page, which says why there is no tour. */
export function kindOf(subject: OfSomeKind): Kind {
  const name = kindNameOf(subject);
  return KINDS.find((kind) => kind.name === name) ?? cities;
}
