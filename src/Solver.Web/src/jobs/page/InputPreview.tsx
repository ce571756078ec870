import { ArrowRight } from "lucide-preact";
import { Link } from "wouter-preact";
import { comparableFinds } from "../api";
import { Convergence } from "../Convergence";
import type { InputKind, InputProps } from "../kind";
import { useHistory } from "../useHistory";

/** The chosen input's best solution and how its best time fell, live. */
export function InputPreview({ live, input, kind }: InputProps & { kind: InputKind }) {
  const finds = useHistory(live, input);
  return (
    <>
      <header class="spread">
        <h2 class="name">{input.name}</h2>
        {kind.inputPage && (
          <Link href={`/jobs/${live.id}/inputs/${input.number}`} class="button">
            {kind.inputPage.label()}
            <ArrowRight />
          </Link>
        )}
      </header>
      <kind.Preview live={live} input={input} />
      <Convergence finds={comparableFinds(finds, input.firstTime)} timeIsCost={input.timeIsCost} />
    </>
  );
}
