import { RotateCcw, Shuffle } from "lucide-preact";
import { useState } from "preact/hooks";
import { CourierHead } from "../../dispatch/courier/CourierHead";
import { LastReport } from "../../dispatch/courier/LastReport";
import { PlainHttpNote } from "../../dispatch/courier/PlainHttpNote";
import { RestartDialog } from "../../dispatch/courier/RestartDialog";
import { useSettling } from "../../dispatch/courier/taps";
import type { Outbox, Statement } from "../../dispatch/offline/outbox";
import { idOf, isDeparture, isTick } from "../../dispatch/standing";
import { text } from "../../text/language";
import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import type { Round } from "../api";
import { labelOf } from "../plan/labels";
import { PlanMap } from "../plan/PlanMap";
import { PlanNotes } from "../plan/PlanNotes";
import { type Entry, Plan } from "../plan/plan";
import { type Doubt, doubtOfTick } from "./doubts";
import { LateDialog } from "./LateDialog";
import { useNextStopChange } from "./nextStopChange";
import { Question } from "./Question";
import { Homeward, StopCard } from "./StopCard";
import { StopList } from "./StopList";

interface Props {
  url: string;
  round: Round;
  outbox: Outbox;
  mapPage: string | undefined;
}

type OpenDialog =
  { kind: "late" | "restart" } | { kind: "stop"; index: number } | { kind: "question"; tick: Statement; doubt: Doubt };

/** The courier's view of a delivery round. */
export function RoundCourier({ url, round, outbox, mapPage }: Props) {
  const words = text().courier;
  const { progress, standing, canReport } = outbox.view.value;
  const plan = new Plan(round, progress);
  const [dialog, open] = useState<OpenDialog>();
  const [restartId, setRestartId] = useState<string>();
  const { pageClass, guard, begin } = useSettling();
  const { replaced, dismiss } = useNextStopChange(url, plan, begin);
  const close = () => open(undefined);
  const lastReport = standing.findLast(isDeparture);
  const opened = dialog?.kind === "stop" && plan.entries.find(({ index }) => index === dialog.index);

  const send = (statement: Statement) => {
    begin();
    close();
    const id = outbox.send(statement, plan.now(), labelOf(plan, statement));
    setRestartId(statement.kind === "restarted" ? id : undefined);
  };
  const undo = (ids: string[]) => guard(() => send({ kind: "undone", time: plan.now(), undoes: ids }));
  const tick = (kind: "delivered" | "failed", stop: number) =>
    guard(() => {
      const statement = { kind, stop, time: plan.now() };
      const doubt = doubtOfTick(plan, statement.time);
      if (doubt) open({ kind: "question", tick: statement, doubt });
      else send(statement);
    });
  const cardOf = (entry: Entry) => (
    <StopCard
      key={entry.index}
      plan={plan}
      entry={entry}
      canReport={canReport}
      onTick={(kind) => tick(kind, entry.index)}
      onUndo={() => undo(standing.filter((report) => isTick(report) && report.stop === entry.index).map(idOf))}
    />
  );

  return (
    <div class={pageClass}>
      <CourierHead
        title={plan.title}
        delivered={plan.those("delivered").length}
        stops={plan.loaded}
        outbox={outbox}
        mapPage={mapPage}
        onLate={canReport ? () => open({ kind: "late" }) : undefined}
      />
      {replaced && plan.next && (
        <div class="card spread next-changed" role="alert">
          <Shuffle />
          <p>{words.nextChanged(plan.next.name, replaced.name)}</p>
          <Button onClick={() => guard(dismiss)}>{words.understood}</Button>
        </div>
      )}
      {plan.next ? cardOf(plan.next) : <Homeward plan={plan} />}
      {canReport && lastReport && (
        <LastReport label={labelOf(plan, lastReport)} onUndo={() => undo([idOf(lastReport)])} />
      )}
      {restartId && !lastReport && <LastReport label={text().record.restarted} onUndo={() => undo([restartId])} />}
      <p class="plan-state muted" role="status">
        {stateOf(plan, outbox)}
      </p>
      <PlanNotes plan={plan} />
      {!mapPage && <PlainHttpNote />}
      {plan.hasMap && (
        <div class="card leg-map">
          <PlanMap plan={plan} />
        </div>
      )}
      <StopList plan={plan} onOpen={(index) => open({ kind: "stop", index })} />
      {canReport && lastReport && (
        <Button icon={RotateCcw} onClick={() => open({ kind: "restart" })}>
          {words.restart}
        </Button>
      )}
      {opened && (
        <Dialog title={words.stopTitle} onClose={close}>
          {cardOf(opened)}
        </Dialog>
      )}
      {dialog?.kind === "question" && (
        <Dialog title={words.checkTime} onClose={close}>
          <Question doubt={dialog.doubt} time={dialog.tick.time} clock={plan.clock} />
          <p>{labelOf(plan, dialog.tick)}</p>
          <Button onClick={() => send(dialog.tick)}>{words.reportAnyway}</Button>
          <Button kind="primary" onClick={close}>
            {words.doNotReport}
          </Button>
        </Dialog>
      )}
      {dialog?.kind === "late" && (
        <LateDialog plan={plan} onLate={(stop, time) => send({ kind: "late", stop, time })} onClose={close} />
      )}
      {dialog?.kind === "restart" && (
        <RestartDialog
          restart={async () => send({ kind: "restarted", time: plan.now(), undoes: standing.map(idOf) })}
          onClose={close}
        />
      )}
    </div>
  );
}

function stateOf({ progress, clock }: Plan, outbox: Outbox): string {
  const words = text().courier;
  if (outbox.unsent.value.length > 0) return outbox.error.value ? words.staleTimes : words.sending;
  return progress.return === null ? "" : text().round.backAt(clock.format(progress.return));
}
