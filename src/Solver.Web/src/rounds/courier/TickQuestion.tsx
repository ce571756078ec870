import type { Statement } from "../../dispatch/api";
import { labelOf } from "../../dispatch/labels";
import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import { Alert } from "../../ui/States";
import type { Plan } from "../plan/plan";
import { roundText } from "../words";
import { type Doubt, doubtInWords } from "./doubts";

interface Props {
  plan: Plan;
  tick: Statement;
  doubt: Doubt;
  onReport: () => void;
  onClose: () => void;
}

/** Asks before a tick is reported at a time that looks wrong. */
export function TickQuestion({ plan, tick, doubt, onReport, onClose }: Props) {
  const words = roundText().courier;
  return (
    <Dialog title={words.checkTime} onClose={onClose}>
      <Alert error={doubtInWords(doubt, tick.time, plan.clock)} />
      <p>{labelOf(plan, tick)}</p>
      <Button onClick={onReport}>{words.reportAnyway}</Button>
      <Button kind="primary" onClick={onClose}>
        {words.doNotReport}
      </Button>
    </Dialog>
  );
}
