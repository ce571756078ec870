import type { ComponentChildren, Key } from "preact";
import { dispatchText } from "../words";

export interface StopRow {
  readonly key: Key;
  /** A class of the kind's style sheet. */
  readonly look?: string;
  readonly isNext?: boolean;
  readonly content: ComponentChildren;
}

interface Props {
  /** The class of the kind's style sheet that lays out the rows. */
  look: string;
  /** Says what the rows' times are. */
  timeHeading?: string;
  rows: readonly StopRow[];
  /** What stands between the heading and the rows. */
  children?: ComponentChildren;
}

/** The stops that the courier set out with, in the order of driving. */
export function StopList({ look, timeHeading, rows, children }: Props) {
  return (
    <section class="card stack">
      <header class="spread">
        <h2>{dispatchText().courier.stops}</h2>
        {timeHeading && <small>{timeHeading}</small>}
      </header>
      {children}
      <ol class={look}>
        {rows.map((row) => (
          <li key={row.key} class={row.look} aria-current={row.isNext}>
            {row.content}
          </li>
        ))}
      </ol>
    </section>
  );
}
