import { FileSpreadsheet } from "lucide-preact";
import { useState } from "preact/hooks";
import { encodeFile } from "../../sheets/api";
import { FileButton } from "../../ui/Button";
import { DownloadLink } from "../../ui/DownloadLink";
import { DropCard } from "../../ui/DropCard";
import { useAction, useLoad, useTitle } from "../../ui/hooks";
import { Alert, Pending } from "../../ui/States";
import { keepInTab, useKept } from "../../ui/useKept";
import { type DayServices, getBoard, getDefaults, getServices, inLanguage } from "../api";
import { type Draft, draftFrom, ordersFirst } from "./draft";
import { SheetsAsRead } from "./SheetsAsRead";
import { VansCard } from "./VansCard";
import { newDayText } from "./words";

/** From sheets to a day. With `into`, their orders go into that day instead. */
export function NewDayPage({ into }: { into?: string }) {
  const words = newDayText();
  const { value, error, retry } = useLoad("saved", () =>
    Promise.all([getDefaults(), getServices(), into ? getBoard(into) : undefined]),
  );
  useTitle(into ? words.addTitle : words.title);
  if (!value) return <Pending error={error} retry={retry} />;
  const [saved, services, board] = value;
  return <Drafting into={into} blank={draftFrom(saved, board)} services={services} />;
}

function Drafting({ into, blank, services }: { into?: string; blank: Draft; services: DayServices }) {
  const words = newDayText();
  // Only a new day outlasts Back and a reload: the vans of one that exists may have changed by then.
  const [kept, keep] = useKept("newDay", blank);
  const [passing, pass] = useState(blank);
  const [draft, setDraft] = into ? [passing, pass] : [kept, keep];
  const choosing = useAction();
  const choose = (files: File[]) =>
    choosing.run(async () => {
      if (files.length > (into ? 1 : 2)) throw new Error(words.tooManyFiles);
      const [sheet, file] = await Promise.all(ordersFirst(files).map(encodeFile));
      const vehicles = file ? { ...draft.reading.vehicles, file, prefersList: false } : draft.reading.vehicles;
      if (sheet) setDraft({ ...draft, sheet, reading: { ...draft.reading, vehicles } });
    });
  const chooser = (
    <FileButton icon={FileSpreadsheet} pick="files" onFiles={choose}>
      {draft.sheet ? words.chooseOrdersAgain : words.chooseOrders}
    </FileButton>
  );
  return (
    <div class="page job">
      <header class="job-head">
        <div>
          {draft.sheet && <span class="eyebrow name">{draft.sheet.name}</span>}
          <h1>{into ? words.addTitle : words.title}</h1>
        </div>
        {draft.sheet && chooser}
      </header>
      <Alert error={choosing.error} />
      {draft.sheet ? (
        <SheetsAsRead
          into={into}
          sheet={draft.sheet}
          draft={draft}
          services={services}
          onChange={setDraft}
          onDone={() => into || keepInTab("newDay", null)}
        />
      ) : (
        <div class="job-body">
          <DropCard
            title={words.orders}
            lead={words.drop}
            hint={words.dropHint}
            onFiles={choose}
            buttons={
              <>
                {chooser}
                <DownloadLink
                  url={`api/days/templates/orders.csv?${inLanguage()}`}
                  fileName="orders.csv"
                  class="button quiet"
                >
                  {words.ordersTemplate}
                </DownloadLink>
              </>
            }
          />
          {!into && (
            <VansCard
              vehicles={draft.reading.vehicles}
              services={services}
              onChange={(vehicles) => setDraft({ ...draft, reading: { ...draft.reading, vehicles } })}
            />
          )}
        </div>
      )}
    </div>
  );
}
