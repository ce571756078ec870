import { useEffect, useRef, useState } from "preact/hooks";
import type { NamedFile } from "./api";

/** What a request was about, and what came of it. */
interface Outcome<Settings, Preview> {
  readonly sheet: NamedFile;
  readonly settings: Settings;
  readonly attempt: number;
  /** The last one of this sheet, which after an error is not of these settings. */
  readonly preview?: Preview;
  readonly error?: unknown;
}

/**
 * How the server reads a sheet. One request is under way at a time, and the next asks about the latest settings.
 * Neither the preview of another sheet nor the error of other settings is ever given. It asks again for as long as
 * lookups are pending; the server holds each such answer back for a while, so this is no busy loop.
 */
export function usePreview<Settings, Preview extends { readonly pending: unknown }>(
  sheet: NamedFile,
  settings: Settings,
  read: (sheet: NamedFile, settings: Settings) => Promise<Preview>,
) {
  const [answer, setAnswer] = useState<Outcome<Settings, Preview>>();
  const [attempt, setAttempt] = useState(0);
  const isAsking = useRef(false);
  const isOfThese = answer?.sheet === sheet && answer.settings === settings && answer.attempt === attempt;
  const isAnswered = isOfThese && (!!answer.error || !answer.preview?.pending);
  const preview = answer?.sheet === sheet ? answer.preview : undefined;
  useEffect(() => {
    if (isAnswered || isAsking.current) return;
    isAsking.current = true;
    const take = (result: Partial<Outcome<Settings, Preview>>) => {
      isAsking.current = false;
      setAnswer({ sheet, settings, attempt, preview, ...result });
    };
    read(sheet, settings).then(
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
