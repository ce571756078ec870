import { ArrowRight } from "lucide-preact";
import { Link } from "wouter-preact";
import { inputUrl } from "../../api/cities";
import type { Input } from "../../api/jobs";
import type { LiveJob } from "../../api/liveJob";
import { useHistory } from "../../api/useHistory";
import { PlanMap } from "../../round/PlanMap";
import { usePlan } from "../../round/usePlan";
import { text } from "../../text/language";
import { Convergence } from "../../ui/Convergence";
import { ProgressLine } from "../../ui/ProgressLine";
import { Alert, Note } from "../../ui/States";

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
