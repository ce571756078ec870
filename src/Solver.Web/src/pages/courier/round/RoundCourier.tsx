import { RotateCcw } from "lucide-preact";
import { useState } from "preact/hooks";
import type { Outbox } from "../../../api/outbox";
import type { Report } from "../../../api/progress";
import type { Round } from "../../../api/rounds";
import { PlanMap } from "../../../round/PlanMap";
import { afterReport, type Entry, Plan } from "../../../round/plan";
import { text } from "../../../text/language";
import { Button } from "../../../ui/Button";
import { Dialog } from "../../../ui/Dialog";
import { Note } from "../../../ui/States";
import { CourierHead } from "../CourierHead";
import { RestartDialog } from "../RestartDialog";
import { LateDialog } from "./LateDialog";
import { Homeward, StopCard } from "./StopCard";
import { StopList } from "./StopList";

/** The courier's view of a delivery round. */
export function RoundCourier({
  round,
  outbox,
  mapPage,
}: {
  round: Round;
  outbox: Outbox;
  mapPage: string | undefined;
}) {
  const words = text().courier;
  const [{ progress, canReport }, unsent] = [outbox.view.value, outbox.unsent.value];
  const plan = new Plan(round, unsent.reduce(afterReport, progress));
  const [dialog, open] = useState<"late" | "restart" | number>();
  const close = () => open(undefined);
  const [next] = plan.those("planned", "dropped");
  const opened = plan.entries.find(({ index }) => index === dialog);
  const report = (kind: Report["kind"], stop?: number) => {
    outbox.send({ kind, stop, time: plan.clock.now(plan.departure) });
    close();
  };
  const cardOf = (entry: Entry) => (
    <StopCard
      key={entry.index}
      plan={plan}
      entry={entry}
      isNext={entry === next}
      onReport={canReport ? (kind) => report(kind, entry.index) : undefined}
    />
  );

  return (
    <div class="page courier">
      <CourierHead
        title={plan.title}
        delivered={plan.those("delivered").length}
        stops={plan.loaded}
        outbox={outbox}
        mapPage={mapPage}
        onLate={canReport ? () => open("late") : undefined}
      />
      {next ? cardOf(next) : <Homeward plan={plan} />}
      <p class="plan-state muted" role="status">
        {unsent.length > 0
          ? outbox.error.value
            ? words.staleTimes
            : words.replanning
          : progress.return !== null && text().round.backAt(plan.clock.format(progress.return))}
      </p>
      <Note>{round.estimated && text().round.estimated}</Note>
      {plan.hasMap && (
        <div class="card leg-map">
          <PlanMap plan={plan} />
        </div>
      )}
      <StopList plan={plan} next={next} onOpen={open} />
      {canReport && plan.progress.departure && (
        <Button icon={RotateCcw} onClick={() => open("restart")}>
          {words.restart}
        </Button>
      )}
      {opened && (
        <Dialog title={words.stopTitle} onClose={close}>
          {cardOf(opened)}
        </Dialog>
      )}
      {dialog === "late" && <LateDialog plan={plan} outbox={outbox} onClose={close} />}
      {dialog === "restart" && <RestartDialog restart={async () => report("restarted")} onClose={close} />}
    </div>
  );
}
