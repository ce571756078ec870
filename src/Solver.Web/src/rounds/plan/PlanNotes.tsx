import { Note } from "../../ui/States";
import { roundText } from "../words";
import { laterStartOf } from "./laterStart";
import type { Plan } from "./plan";

/** What both the courier and the dispatcher should know of a plan's times. */
export function PlanNotes({ plan }: { plan: Plan }) {
  return (
    <>
      <Note>{laterStartOf(plan)}</Note>
      <Note>{plan.round.estimated && roundText().round.estimated}</Note>
    </>
  );
}
