import { ArrowRight } from "lucide-preact";
import { Link } from "wouter-preact";
import { ProgressLine } from "../dispatch/ProgressLine";
import type { Input } from "../jobs/api";
import { inputUrl } from "../jobs/api";
import { Convergence } from "../jobs/Convergence";
import type { LiveJob } from "../jobs/liveJob";
import { useHistory } from "../jobs/useHistory";
import { text } from "../text/language";
import { Alert, Note } from "../ui/States";
import { PlanMap } from "./plan/PlanMap";
import { usePlan } from "./plan/usePlan";

/** The chosen round's plan, its courier's progress and the search's, live. */
export function RoundPreview({ live, input }: { live: LiveJob; input: Input }) {
  const { plan, view, error } = usePlan(inputUrl(live.id, input.number), input.bestTime);
  const tours = useHistory(live, input);
  return (
    <>
      <header class="spread">
        <h2 class="name">{input.name}</h2>
        <Link href={`/jobs/${live.id}/inputs/${input.number}`} class="button">
          {text().round.open}
          <ArrowRight />
        </Link>
      </header>
      <Alert error={error} />
      <Note>{plan?.round.estimated && text().round.estimated}</Note>
      {plan?.hasMap && (
        <div class="preview-map">
          <PlanMap plan={plan} />
        </div>
      )}
      {plan && <ProgressLine view={view} stops={plan.loaded} format={(time) => plan.clock.format(time)} />}
      {/* Times compare only among tours that serve as many jobs. */}
      <Convergence tours={tours.filter((tour) => tour.unassigned === input.unassigned)} />
    </>
  );
}
