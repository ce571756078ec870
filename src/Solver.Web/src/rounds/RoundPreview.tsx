import { ProgressLine } from "../dispatch/ProgressLine";
import { inputUrl } from "../jobs/api";
import type { InputProps } from "../jobs/kind";
import { Alert, Note } from "../ui/States";
import { PlanMap } from "./plan/PlanMap";
import { usePlan } from "./plan/usePlan";
import { roundText } from "./words";

/** A round's plan and its courier's progress, live. */
export function RoundPreview({ live, input }: InputProps) {
  const { plan, view, error } = usePlan(inputUrl(live.id, input.number), input.bestTime);
  return (
    <>
      <Alert error={error} />
      <Note>{plan?.round.estimated && roundText().round.estimated}</Note>
      {plan?.hasMap && (
        <div class="preview-map">
          <PlanMap plan={plan} />
        </div>
      )}
      {plan && <ProgressLine view={view} stops={plan.loaded} format={(time) => plan.clock.format(time)} />}
    </>
  );
}
