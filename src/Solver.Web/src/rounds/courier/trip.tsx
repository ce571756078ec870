import { Shuffle } from "lucide-preact";
import { useState } from "preact/hooks";
import type { Statement } from "../../dispatch/api";
import { StopList } from "../../dispatch/courier/StopList";
import type { CourierControls, Trip, UseTrip } from "../../dispatch/kind";
import { labelOf } from "../../dispatch/labels";
import type { Outbox } from "../../dispatch/offline/outbox";
import { remembered } from "../../dispatch/offline/remembered";
import { idOf, isDeparture, isTick } from "../../dispatch/standing";
import { dispatchText } from "../../dispatch/words";
import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import { type Round, withStreets } from "../api";
import { PlanMap } from "../plan/PlanMap";
import { PlanNotes } from "../plan/PlanNotes";
import { type Entry, Plan } from "../plan/plan";
import { roundText } from "../words";
import { DepotCard, EntryCard } from "./cards";
import { delayFormOf } from "./delay";
import { type Doubt, doubtOfTick } from "./doubts";
import { useNextStopChange } from "./nextStopChange";
import { stopRowsOf } from "./stopRows";
import { TickQuestion } from "./TickQuestion";

type OpenDialog = { kind: "stop"; index: number } | { kind: "question"; tick: Statement; doubt: Doubt };

export async function loadCourier(url: string): Promise<UseTrip> {
  const round = withStreets(url, await remembered<Round>(`${url}/round`));
  return useRoundTrip.bind(null, url, round);
}

/** A round's part of the courier app. The server plans, and the phone shows that plan with its unsent reports. */
function useRoundTrip(url: string, round: Round, { outbox, guard, settle, restartButton }: CourierControls): Trip {
  const words = roundText().courier;
  const { progress, standing, canReport } = outbox.view.value;
  const plan = new Plan(round, progress);
  const [dialog, open] = useState<OpenDialog>();
  // A restart is not among the standing reports, so its id is kept here for as long as it can be undone.
  const [restartId, setRestartId] = useState<string>();
  const { replaced, dismiss } = useNextStopChange(url, plan, settle);
  const close = () => open(undefined);
  const lastDeparture = standing.findLast(isDeparture);
  const openedEntry = dialog?.kind === "stop" && plan.entries.find(({ index }) => index === dialog.index);

  const send = (statement: Statement) => {
    settle();
    close();
    const id = outbox.send(statement, plan.now(), labelOf(plan, statement));
    setRestartId(statement.kind === "restarted" ? id : undefined);
  };
  const undo = (ids: string[]) => send({ kind: "undone", time: plan.now(), undoes: ids });
  const tick = (kind: "delivered" | "failed", stop: number) => {
    const statement = { kind, stop, time: plan.now() };
    const doubt = doubtOfTick(plan, statement.time);
    if (doubt) open({ kind: "question", tick: statement, doubt });
    else send(statement);
  };
  const untick = (stop: number) => {
    const ticks = standing.filter((report) => isTick(report) && report.stop === stop);
    undo(ticks.map(idOf));
  };
  const lastReport = (): Trip["lastReport"] => {
    if (!canReport) return undefined;
    if (lastDeparture) return { label: labelOf(plan, lastDeparture), undo: () => undo([idOf(lastDeparture)]) };
    if (restartId) return { label: dispatchText().record.restarted, undo: () => undo([restartId]) };
    return undefined;
  };
  const cardOf = (entry: Entry) => (
    <EntryCard
      key={entry.index}
      plan={plan}
      entry={entry}
      canReport={canReport}
      onTick={(kind) => guard(() => tick(kind, entry.index))}
      onUndo={() => guard(() => untick(entry.index))}
    />
  );
  const rows = stopRowsOf(plan, (index) => open({ kind: "stop", index }));

  return {
    title: plan.title,
    deliveredCount: plan.those("delivered").length,
    stopCount: plan.loaded,
    nextStop: (
      <>
        {replaced && plan.next && (
          <div class="card spread notice next-changed" role="alert">
            <Shuffle />
            <p>{words.nextChanged(plan.next.name, replaced.name)}</p>
            <Button onClick={() => guard(dismiss)}>{dispatchText().courier.understood}</Button>
          </div>
        )}
        {plan.next ? cardOf(plan.next) : <DepotCard plan={plan} />}
      </>
    ),
    lastReport: lastReport(),
    notes: (
      <>
        <p class="plan-state muted" role="status">
          {stateOf(plan, outbox)}
        </p>
        <PlanNotes plan={plan} />
      </>
    ),
    map: plan.hasMap && <PlanMap plan={plan} />,
    details: (
      <>
        <StopList look="round-stops" timeHeading={roundText().round.columns.arrival} rows={rows} />
        {canReport && lastDeparture && restartButton}
        {openedEntry && (
          <Dialog title={words.stopTitle} onClose={close}>
            {cardOf(openedEntry)}
          </Dialog>
        )}
        {dialog?.kind === "question" && (
          <TickQuestion
            plan={plan}
            tick={dialog.tick}
            doubt={dialog.doubt}
            onReport={() => send(dialog.tick)}
            onClose={close}
          />
        )}
      </>
    ),
    delay: canReport ? delayFormOf(plan, send) : undefined,
    restart: async () => send({ kind: "restarted", time: plan.now(), undoes: standing.map(idOf) }),
  };
}

/** When the courier will be back, unless that may be out of date because reports are still on their way. */
function stateOf({ progress, clock }: Plan, outbox: Outbox): string {
  const words = roundText().courier;
  if (outbox.unsent.value.length > 0) return outbox.error.value ? words.staleTimes : words.sending;
  return progress.return === null ? "" : dispatchText().progress.backAt(clock.format(progress.return));
}
