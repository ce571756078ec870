import { Link2Off } from "lucide-preact";
import { useEffect, useState } from "preact/hooks";
import { Blank } from "../../ui/States";
import { forgetLink } from "../offline/remembered";
import { type Unsent, UnsentReports } from "../offline/unsent";
import { idOf } from "../standing";
import { dispatchText } from "../words";

interface Props {
  url: string;
  /** What the page holds, if it was open when the link died. */
  inMemory?: readonly Unsent[];
}

/** What is left of a revoked link: the reports that its dispatcher has not got. */
export function DeadLink({ url, inMemory }: Props) {
  const words = dispatchText().courier;
  const [unsent] = useState(() => inMemory ?? UnsentReports.ofLink(url).all());
  const listed = unsent.filter(({ label }) => label);
  useEffect(() => forgetLink(url), [url]);
  return (
    <Blank icon={Link2Off} title={words.deadLink} hint={words.deadLinkHint}>
      {listed.length > 0 && (
        <section class="card stack unsent-reports">
          <p>{words.deadLinkUnsent}</p>
          <ul>
            {listed.map(({ report, label }) => (
              <li key={idOf(report)}>{label}</li>
            ))}
          </ul>
        </section>
      )}
    </Blank>
  );
}
