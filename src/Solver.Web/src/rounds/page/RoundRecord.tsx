import { Undo2 } from "lucide-preact";
import { useState } from "preact/hooks";
import {
  getRecord,
  newReportId,
  type ProgressView,
  type RecordEntry,
  type Report,
  sendReports,
} from "../../dispatch/api";
import { labelOf } from "../../dispatch/labels";
import { idOf } from "../../dispatch/standing";
import { dispatchText } from "../../dispatch/words";
import { dayAndMinute } from "../../text/format";
import { Button } from "../../ui/Button";
import { useAction, useLoad } from "../../ui/hooks";
import { Alert } from "../../ui/States";
import type { Plan } from "../plan/plan";
import { roundText } from "../words";

const FIRST_ENTRIES = 6;

interface Props {
  url: string;
  plan: Plan;
  view: ProgressView;
  onChange: () => void;
}

/** All that a courier has reported, newest first, with what was taken back. The dispatcher can undo a mistake. */
export function RoundRecord({ url, plan, view, onChange }: Props) {
  const words = roundText().record;
  const record = useLoad(`${url} ${view.updatedAt} ${view.isReplanning}`, () => getRecord(url));
  const [showsAll, setShowsAll] = useState(false);
  const undoing = useAction();
  const undo = (report: Report) =>
    undoing.run(async () => {
      await sendReports(url, [{ id: newReportId(), kind: "undone", time: plan.now(), undoes: [idOf(report)] }]);
      onChange();
    });

  // An undo shows as the line through what it took back.
  const isListed = ({ report, isReplan }: RecordEntry) => (report ? report.kind !== "undone" : isReplan);
  const entries = (record.value ?? [])
    .map((entry, number) => ({ ...entry, number }))
    .filter(isListed)
    .reverse();
  return (
    <section class="card stack round-record">
      <h2>{words.title}</h2>
      <Alert error={undoing.error ?? record.error} />
      <ol>
        {(showsAll ? entries : entries.slice(0, FIRST_ENTRIES)).map(({ number, report, stands, recordedAt }) => (
          <li key={number} class="spread">
            <div>
              <span class={stands ? "" : "taken-back"}>{report ? labelOf(plan, report) : words.replanned}</span>
              <small>
                {words.received(dayAndMinute(new Date(recordedAt)))}
                {!stands && ` · ${words.takenBack}`}
              </small>
            </div>
            {report && stands && (
              <Button kind="quiet" icon={Undo2} disabled={undoing.busy} onClick={() => undo(report)}>
                {dispatchText().courier.undo}
              </Button>
            )}
          </li>
        ))}
      </ol>
      {!showsAll && entries.length > FIRST_ENTRIES && (
        <Button onClick={() => setShowsAll(true)}>{words.showAll(entries.length)}</Button>
      )}
    </section>
  );
}
