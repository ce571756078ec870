import { useState } from "preact/hooks";
import { joined } from "../text/joined";
import { dayUrl } from "./api";
import type { Proof } from "./model";
import { dayText } from "./words";

interface Props {
  day: string;
  van: number;
  proof: Proof | null | undefined;
}

/** What a driver has left on record at a stop. */
export function ProofView({ day, van, proof }: Props) {
  const words = dayText().proof;
  if (!proof) return null;
  const pictures = (["photo", "signature"] as const).filter((part) => proof[part]);
  return (
    <div class="proof">
      <small class="name">{joined(proof.name, proof.note)}</small>
      {pictures.map((part) => (
        <Picture key={proof[part]} url={`${dayUrl(day)}/vans/${van}/pictures/${proof[part]}`} name={words[part]} />
      ))}
    </div>
  );
}

/** A picture follows its report, so it may not be there yet. */
function Picture({ url, name }: { url: string; name: string }) {
  const [isMissing, setMissing] = useState(false);
  return isMissing ? (
    <button type="button" class="text-link muted" onClick={() => setMissing(false)}>
      {joined(name, dayText().proof.notSent)}
    </button>
  ) : (
    <a href={url} target="_blank" rel="noreferrer">
      <img src={url} alt={name} loading="lazy" onError={() => setMissing(true)} />
    </a>
  );
}
