import { Eraser, FileSpreadsheet, RotateCw } from "lucide-preact";
import { useState } from "preact/hooks";
import { type Choices, DEFAULT_SPEED, type NamedFile, previewSheet, type StopPlace } from "../../sheets/api";
import { Columns } from "../../sheets/Columns";
import { LookupProgress } from "../../sheets/places/LookupProgress";
import { PinDialog } from "../../sheets/places/PinDialog";
import { Places } from "../../sheets/places/Places";
import { Remarks } from "../../sheets/Remarks";
import { usePreview } from "../../sheets/usePreview";
import { importText } from "../../sheets/words";
import { text } from "../../text/language";
import { Button, FileButton } from "../../ui/Button";
import { DropCard } from "../../ui/DropCard";
import { useAction, useTitle } from "../../ui/hooks";
import { Alert, Loading } from "../../ui/States";
import { chooseSheet } from "./chosenSheet";
import { changeDraft, changeSettings, draft, NO_SETTINGS } from "./draft";
import { Launch } from "./Launch";
import { SheetStops } from "./SheetStops";
import { StartFields } from "./StartFields";
import { TravelFields } from "./TravelFields";

/** From a list of stops to a job. */
export function ImportPage() {
  const words = importText().sheet;
  const { sheet } = draft.value;
  const reading = useAction();
  const choose = (files: File[]) =>
    reading.run(async () => {
      if (files.length > 0 && !(await chooseSheet(files))) throw new Error(words.notOneSheet);
    });
  useTitle(words.title);
  if (sheet) return <Import sheet={sheet} onFiles={choose} fileError={reading.error} />;
  return (
    <div class="page narrow">
      <DropCard
        title={words.title}
        lead={words.drop}
        hint={words.dropHint}
        onFiles={choose}
        buttons={
          <FileButton icon={FileSpreadsheet} pick="files" onFiles={choose}>
            {words.choose}
          </FileButton>
        }
      >
        <Alert error={reading.error} />
      </DropCard>
    </div>
  );
}

interface Props {
  sheet: NamedFile;
  onFiles: (files: File[]) => void;
  fileError: unknown;
}

function Import({ sheet, onFiles, fileError }: Props) {
  const words = importText().sheet;
  const { settings } = draft.value;
  const { preview, error, isCurrent, retry } = usePreview(sheet, settings, previewSheet);
  // Counted, so that the fields also forget what was typed into them.
  const [resets, setResets] = useState(0);
  const [pinned, setPinned] = useState<StopPlace>();
  const { choices, speed, matrices, ...typed } = settings;
  const hasChoices = [...Object.values(choices), ...Object.values(typed)].some(Boolean) || speed !== DEFAULT_SPEED;
  const choose = (changed: Choices) => changeSettings({ choices: changed });
  const forget = () => {
    changeDraft({ settings: { ...NO_SETTINGS, matrices } });
    setResets(resets + 1);
  };
  return (
    <div class="page job" aria-busy={!isCurrent && !error}>
      <header class="job-head">
        <div>
          <span class="eyebrow">{words.title}</span>
          <h1>{sheet.name}</h1>
        </div>
        <div class="row">
          {hasChoices && (
            <Button kind="quiet" icon={Eraser} onClick={forget}>
              {words.forget}
            </Button>
          )}
          {!!error && (
            <Button icon={RotateCw} onClick={retry}>
              {text().app.retry}
            </Button>
          )}
          <FileButton icon={FileSpreadsheet} pick="files" onFiles={onFiles}>
            {words.chooseAgain}
          </FileButton>
        </div>
      </header>
      <Alert error={fileError ?? error} />
      {!preview && !error && <Loading />}
      {preview && (
        <>
          <Remarks
            preview={preview}
            sheet={sheet.name}
            choices={choices}
            onChange={choose}
            onRetry={retry}
            onEstimate={() => changeSettings({ useEstimates: true, hours: undefined })}
          />
          {!error && <LookupProgress pending={preview.pending} />}
          <div class="job-body">
            <div class="stack">
              <Places preview={preview} isCurrent={isCurrent} onDecided={retry} onPin={setPinned} />
              <Columns preview={preview} choices={choices} onChange={choose} />
              <SheetStops preview={preview} onPin={setPinned} />
            </div>
            <section class="card stack import-settings">
              <StartFields preview={preview} settings={settings} onChange={changeSettings} />
              <TravelFields key={resets} preview={preview} settings={settings} onChange={changeSettings} />
              <Launch sheet={sheet} preview={preview} isCurrent={isCurrent} />
            </section>
          </div>
          {pinned && (
            <PinDialog place={pinned} preview={preview} onDecided={retry} onClose={() => setPinned(undefined)} />
          )}
        </>
      )}
    </div>
  );
}
