import { ArrowRight } from "lucide-preact";
import { Link } from "wouter-preact";
import { Convergence } from "../Convergence";
import type { InputKind, InputProps } from "../kind";
import { useHistory } from "../useHistory";

/** The chosen input's best solution and how its best time fell, live. */
export function InputPreview({ live, input, kind }: InputProps & { kind: InputKind }) {
  const finds = useHistory(live, input);
  // Times compare only among solutions that serve as many stops.
  const comparable = finds.filter(({ unassigned }) => unassigned === input.unassigned);
  return (
    <>
      <header class="spread">
        <h2 class="name">{input.name}</h2>
        <Link href={`/jobs/${live.id}/inputs/${input.number}`} class="button">
          {kind.openLabel()}
          <ArrowRight />
        </Link>
      </header>
      <kind.Preview live={live} input={input} />
      <Convergence finds={comparable} />
    </>
  );
}
