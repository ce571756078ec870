import { Play } from "lucide-preact";
import { useRef } from "preact/hooks";
import { useLocation } from "wouter-preact";
import { submitJob } from "../../jobs/submit/upload";
import { jobText } from "../../jobs/words";
import {
  getRounds,
  hasQuestions,
  type ImportSettings,
  isSettled,
  type NamedFile,
  previewSheet,
  type SheetPreview,
} from "../../sheets/api";
import { SettleHint } from "../../sheets/SettleHint";
import { duration } from "../../text/format";
import { Button } from "../../ui/Button";
import { Choice } from "../../ui/Choice";
import { useAction } from "../../ui/hooks";
import { Alert } from "../../ui/States";
import { changeDraft, draft } from "./draft";

const TIMES = [5, 30, 120];

interface Props {
  sheet: NamedFile;
  preview: SheetPreview;
  /** Whether the preview is of the settings as they now are. */
  isCurrent: boolean;
}

/** Makes a job of the sheet, once nothing is left to mend or to settle. */
export function Launch({ sheet, preview, isCurrent }: Props) {
  const [, navigate] = useLocation();
  const { settings, seconds } = draft.value;
  const solving = useAction();
  const tried = useRef<ImportSettings>();
  const solve = async () => {
    // The click itself may have changed a field by leaving it.
    const latest = draft.value.settings;
    tried.current = latest;
    const isPreviewStale = latest !== settings || !isCurrent;
    if (isPreviewStale && !isSettled(await previewSheet(sheet, latest))) return;
    const rounds = await getRounds(sheet, latest);
    const { id } = await submitJob([rounds], seconds);
    navigate(`/jobs/${id}`);
  };
  return (
    <>
      <Choice
        label={jobText().submit.time}
        options={TIMES}
        value={seconds}
        nameOf={duration}
        onChange={(chosen) => changeDraft({ seconds: chosen })}
      />
      <Alert error={tried.current === settings && solving.error} />
      <Button
        kind="primary"
        icon={Play}
        busy={solving.busy}
        disabled={!isSettled(preview)}
        onClick={() => solving.run(solve)}
      >
        {jobText().submit.solve}
      </Button>
      {hasQuestions(preview) && <SettleHint remarks={preview.remarks} />}
    </>
  );
}
