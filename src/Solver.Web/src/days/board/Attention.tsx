import { useState } from "preact/hooks";
import { useDesk } from "./desk";
import { describe } from "./findings";
import { boardText } from "./words";

const SHOWN_AT_FIRST = 6;

/** What needs the dispatcher, the most urgent first. */
export function Attention() {
  const words = boardText();
  const desk = useDesk();
  const [isWhole, setWhole] = useState(false);
  const { attention } = desk.board;
  if (attention.length === 0) return null;
  return (
    <section class="card needs-attention" aria-label={words.attention}>
      <h2>{words.attention}</h2>
      <ul>
        {attention.slice(0, isWhole ? undefined : SHOWN_AT_FIRST).map((finding) => {
          const { subject, text } = describe(finding, desk);
          const isMild = finding.kind === "behind" || finding.kind === "unseen";
          return (
            <li key={JSON.stringify(finding)}>
              <button
                type="button"
                onClick={() => desk.choose({ van: finding.van ?? undefined, order: finding.order ?? undefined })}
              >
                <b>{subject}</b> <span class={isMild ? "warm" : "bad"}>{text}</span>
              </button>
            </li>
          );
        })}
      </ul>
      {!isWhole && attention.length > SHOWN_AT_FIRST && (
        <button type="button" class="text-link muted" onClick={() => setWhole(true)}>
          {words.showAll(attention.length)}
        </button>
      )}
    </section>
  );
}
