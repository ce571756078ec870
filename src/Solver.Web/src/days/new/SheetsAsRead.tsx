import { Play, RotateCw } from "lucide-preact";
import { useState } from "preact/hooks";
import { useLocation } from "wouter-preact";
import {
  FIELDS,
  type ImportSettings,
  isSettled,
  type NamedFile,
  ORDER_FIELDS,
  type Remark,
  type StopPlace,
} from "../../sheets/api";
import { Columns } from "../../sheets/Columns";
import { OfferedFields } from "../../sheets/FieldSelect";
import { LookupProgress } from "../../sheets/places/LookupProgress";
import { PinDialog } from "../../sheets/places/PinDialog";
import { Places } from "../../sheets/places/Places";
import { Remarks } from "../../sheets/Remarks";
import { SettleHint } from "../../sheets/SettleHint";
import { usePreview } from "../../sheets/usePreview";
import { importText } from "../../sheets/words";
import { text } from "../../text/language";
import { Button } from "../../ui/Button";
import { useAction } from "../../ui/hooks";
import { Alert, Loading } from "../../ui/States";
import { type DayServices, editDay, getBoard, makeDay, optimiseDay, saveDefaults } from "../api";
import { type ChosenTerms, TermsFields } from "../forms/TermsFields";
import { distinctSites } from "../model";
import { DaySettings } from "./DaySettings";
import { type DayPreview, type Draft, type Reading, readSheets } from "./draft";
import { OrdersAsRead } from "./OrdersAsRead";
import { VanFieldSelect, VansCard, withVanField } from "./VansCard";
import { newDayText } from "./words";

const ALL_FIELDS = [...FIELDS, ...ORDER_FIELDS];

interface Props {
  into: string | undefined;
  sheet: NamedFile;
  draft: Draft;
  services: DayServices;
  onChange: (draft: Draft) => void;
  onDone: () => void;
}

const termsOf = (draft: Draft, preview: DayPreview): ChosenTerms =>
  draft.isDateChosen ? draft.terms : { ...draft.terms, date: preview.date ?? draft.terms.date };

/** Saves the choices, makes the day and has it optimised. If that last step fails, the board offers it again. */
async function launch(draft: Draft, preview: DayPreview): Promise<void> {
  const { settings, vehicles } = draft.reading;
  const { vans, orders, profile, traffic } = preview;
  const terms = { ...termsOf(draft, preview), profile, traffic, speed: settings.speed };
  const depots = distinctSites([
    ...vehicles.depots,
    ...preview.depots,
    ...vans.flatMap(({ start, end }) => [start, end]),
  ]);
  // Of depots that share a name, the latest is kept.
  const latestDepots = [...new Map(depots.map((depot) => [depot.name, depot])).values()];
  const { timeZone, goal } = terms;
  await saveDefaults({ vans, depots: latestDepots, settings, vanColumns: vehicles.columns, timeZone, goal });
  await makeDay(draft.id, terms, vans, orders);
  await optimiseDay(draft.id, 1).catch(() => undefined);
}

/** How the sheets were read, with all that can be corrected. */
export function SheetsAsRead({ into, sheet, draft, services, onChange, onDone }: Props) {
  const words = newDayText();
  const sheetWords = importText().sheet;
  const [, navigate] = useLocation();
  const { reading } = draft;
  const { preview, error, isCurrent, retry } = usePreview(sheet, reading, readSheets);
  const [pinned, setPinned] = useState<StopPlace>();
  const launching = useAction(draft);
  const read = (changed: Partial<Reading>) => onChange({ ...draft, reading: { ...reading, ...changed } });
  const set = (changed: Partial<ImportSettings>) => read({ settings: { ...reading.settings, ...changed } });
  const failure = error ? (
    <div class="spread">
      <Alert error={error} />
      <Button icon={RotateCw} onClick={retry}>
        {text().app.retry}
      </Button>
    </div>
  ) : null;
  if (!preview) return failure ?? <Loading />;

  const setTerms = (changed: Partial<ChosenTerms>) => {
    const terms = { ...termsOf(draft, preview), ...changed };
    // Orders without a number get one from the date.
    const dated = changed.date ? { ...reading, settings: { ...reading.settings, day: changed.date } } : reading;
    onChange({ ...draft, terms, reading: dated, isDateChosen: draft.isDateChosen || "date" in changed });
  };
  const finish = async () => {
    // The click itself may have changed a field by leaving it.
    const latest = isCurrent ? preview : await readSheets(sheet, reading);
    if (!isSettled(latest)) return;
    if (into) await editDay(into, (await getBoard(into)).planVersion, { kind: "addOrders", orders: latest.orders });
    else await launch(draft, latest);
    onDone();
    navigate(`/days/${into ?? draft.id}`, { replace: true });
  };
  const answersTo = ({ asks, column: letters }: Remark) => {
    const column = preview.vanColumns.find((each) => each.letters === letters);
    const { vehicles } = reading;
    return asks === "vehicleColumn" && column ? (
      <>
        <VanFieldSelect column={column} vehicles={vehicles} onChange={(changed) => read({ vehicles: changed })} />
        <Button onClick={() => read({ vehicles: withVanField(vehicles, column, "none") })}>
          {sheetWords.leaveOut}
        </Button>
      </>
    ) : null;
  };
  const { choices } = reading.settings;
  return (
    <OfferedFields.Provider value={ALL_FIELDS}>
      {failure}
      <Remarks
        preview={preview}
        sheet={sheet.name}
        choices={choices}
        onChange={(changed) => set({ choices: changed })}
        onRetry={retry}
        onEstimate={() => set({ useEstimates: true })}
        answersTo={answersTo}
      />
      {!error && <LookupProgress pending={preview.pending} />}
      <div class="job-body new-day" aria-busy={!isCurrent && !error}>
        <div class="stack">
          <Places preview={preview} isCurrent={isCurrent} onDecided={retry} onPin={setPinned} />
          <OrdersAsRead preview={preview} />
          <Columns preview={preview} choices={choices} onChange={(changed) => set({ choices: changed })} />
        </div>
        <div class="stack">
          <section class="card stack">
            {!into && <TermsFields terms={termsOf(draft, preview)} onChange={setTerms} />}
            <DaySettings preview={preview} settings={reading.settings} hasTravel={!into} onChange={set} />
            <Alert error={launching.error} />
            <Button
              kind="primary"
              icon={Play}
              busy={launching.busy}
              disabled={!isSettled(preview)}
              onClick={() => launching.run(finish)}
            >
              {into ? words.add : words.plan}
            </Button>
            {!isSettled(preview) && !preview.pending && <SettleHint remarks={preview.remarks} />}
          </section>
          {!into && (
            <VansCard
              vehicles={reading.vehicles}
              preview={preview}
              services={services}
              onChange={(vehicles) => read({ vehicles })}
            />
          )}
        </div>
      </div>
      {pinned && <PinDialog place={pinned} preview={preview} onDecided={retry} onClose={() => setPinned(undefined)} />}
    </OfferedFields.Provider>
  );
}
