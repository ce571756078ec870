import type { ComponentChildren } from "preact";

interface Props {
  /** A class of the kind's style sheet. */
  look?: string;
  heading: string;
  /** The element that names the stop. */
  name: ComponentChildren;
  arrival: { label: string; time: string } | undefined;
  children: ComponentChildren;
}

/** The large card of one stop: where and when, and below that what the kind has to say about it. */
export function StopCard({ look = "", heading, name, arrival, children }: Props) {
  return (
    <section class={`next-stop stack ${look}`} aria-live="polite">
      <div class="spread">
        <div>
          <h2 class="eyebrow">{heading}</h2>
          {name}
        </div>
        {arrival && (
          <div class="number">
            <p class="eyebrow">{arrival.label}</p>
            <strong>{arrival.time}</strong>
          </div>
        )}
      </div>
      {children}
    </section>
  );
}
