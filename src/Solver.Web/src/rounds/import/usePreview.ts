import { useEffect, useRef, useState } from "preact/hooks";
import { type ImportSettings, type NamedFile, previewSheet, type SheetPreview } from "./api";

interface Answer {
  readonly sheet: NamedFile;
  readonly settings: ImportSettings;
  readonly attempt: number;
  /** The last one of this sheet, which after an error is not of these settings. */
  readonly preview?: SheetPreview;
  readonly error?: unknown;
}

/**
 * How the server reads a sheet. One request is under way at a time, and the next asks about the latest settings.
 * Neither the preview of another sheet nor the error of other settings is ever given. It asks again for as long as
 * lookups are pending; the server holds each such answer back for a while, so this is no busy loop.
 */
export function usePreview(sheet: NamedFile, settings: ImportSettings) {
  const [answer, setAnswer] = useState<Answer>();
  const [attempt, setAttempt] = useState(0);
  const isAsking = useRef(false);
  const isOfThese = answer?.sheet === sheet && answer.settings === settings && answer.attempt === attempt;
  const isAnswered = isOfThese && (!!answer.error || !answer.preview?.pending);
  const preview = answer?.sheet === sheet ? answer.preview : undefined;
  useEffect(() => {
    if (isAnswered || isAsking.current) return;
    isAsking.current = true;
    const take = (result: Partial<Answer>) => {
      isAsking.current = false;
      setAnswer({ sheet, settings, attempt, preview, ...result });
    };
    previewSheet(sheet, settings).then(
      (fresh) => take({ preview: fresh }),
      (error: unknown) => take({ error }),
    );
  });
  return {
    preview,
    error: isAnswered ? answer.error : undefined,
    /** Whether the preview is of these very settings. */
    isCurrent: isAnswered && !answer.error,
    retry: () => setAttempt((last) => last + 1),
  };
}
