import { FileSpreadsheet, Play } from "lucide-preact";
import { useEffect, useState } from "preact/hooks";
import { useLocation } from "wouter-preact";
import { submitJob } from "../../api/jobs";
import { encodeFile, getRounds, type ImportSettings, type NamedFile, previewSheet } from "../../api/sheets";
import { duration } from "../../text/format";
import { text } from "../../text/language";
import { Button, FileButton } from "../../ui/Button";
import { Choice } from "../../ui/Choice";
import { DropCard } from "../../ui/DropCard";
import { useAction, useLoad, useTitle } from "../../ui/hooks";
import { Alert, Pending } from "../../ui/States";
import { Columns } from "./Columns";
import { chosenSheet } from "./chosenSheet";
import { Remarks } from "./Remarks";
import { SheetStops } from "./SheetStops";
import { StartFields } from "./StartFields";
import { TravelFields } from "./TravelFields";

const TIMES = [5, 30, 120];
const DEFAULT_SPEED = 30;

const choose = ([file]: File[]) => {
  chosenSheet.value = file ?? chosenSheet.value;
};

/** From a list of stops to a job. */
export function ImportPage() {
  const words = text().sheet;
  const file = chosenSheet.value;
  const { value: sheet, error } = useLoad(
    `${file?.name} ${file?.lastModified} ${file?.size}`,
    async () => file && encodeFile(file),
  );
  useTitle(words.title);
  useEffect(
    () => () => {
      chosenSheet.value = undefined;
    },
    [],
  );
  if (sheet) return <Import key={sheet.name} sheet={sheet} />;
  return (
    <div class="page narrow">
      <DropCard
        title={words.title}
        lead={words.drop}
        hint={words.dropHint}
        onFiles={choose}
        buttons={
          <FileButton icon={FileSpreadsheet} pick="file" onFiles={choose}>
            {words.choose}
          </FileButton>
        }
      >
        <Alert error={error} />
      </DropCard>
    </div>
  );
}

function Import({ sheet }: { sheet: NamedFile }) {
  const words = text().sheet;
  const [, navigate] = useLocation();
  const [{ settings, changes }, setState] = useState({
    settings: { columns: {}, matrices: [], speed: DEFAULT_SPEED } as ImportSettings,
    changes: 0,
  });
  const change = (changed: Partial<ImportSettings>) =>
    setState((last) => ({ settings: { ...last.settings, ...changed }, changes: last.changes + 1 }));
  const [seconds, setSeconds] = useState(30);
  const solving = useAction();
  const { value: preview, error, retry } = useLoad(`${changes} ${sheet.bytes}`, () => previewSheet(sheet, settings));
  if (!preview) return <Pending error={error} retry={retry} />;

  const hasFault = preview.remarks.some(({ isFault }) => isFault);
  const solve = async () => navigate(`/jobs/${(await submitJob([await getRounds(sheet, settings)], seconds)).id}`);
  return (
    <div class="page job">
      <header class="job-head">
        <div>
          <span class="eyebrow">{words.title}</span>
          <h1>{sheet.name}</h1>
        </div>
        <FileButton icon={FileSpreadsheet} pick="file" onFiles={choose}>
          {words.chooseAgain}
        </FileButton>
      </header>
      <Alert error={error} />
      <Remarks remarks={preview.remarks} sheet={sheet.name} />
      <div class="job-body">
        <div class="stack">
          <Columns columns={preview.columns} chosen={settings.columns} onChange={(columns) => change({ columns })} />
          <SheetStops preview={preview} />
        </div>
        <section class="card stack import-settings">
          <StartFields preview={preview} settings={settings} onChange={change} />
          <TravelFields settings={settings} onChange={change} />
          <Choice label={text().home.time} options={TIMES} value={seconds} nameOf={duration} onChange={setSeconds} />
          <Alert error={solving.error} />
          <Button kind="primary" icon={Play} busy={solving.busy} disabled={hasFault} onClick={() => solving.run(solve)}>
            {text().home.solve}
          </Button>
          {hasFault && <small>{words.mendFirst}</small>}
        </section>
      </div>
    </div>
  );
}
