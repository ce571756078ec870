import { CloudOff, Info, LoaderCircle, type LucideIcon, RotateCw, SearchX, TriangleAlert } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { Link } from "wouter-preact";
import { ApiError, BrokenUpload, isMissing } from "../http";
import { text } from "../text/language";
import { translate } from "../text/messages";
import { Button } from "./Button";

function reasonOf(error: unknown): string {
  if (error instanceof BrokenUpload) return text().app.brokenUpload;
  if (error instanceof ApiError && error.status === 0) return text().app.unreachable;
  if (error instanceof ApiError) return translate(error.message, error.coded);
  return error instanceof Error ? error.message : String(error);
}

/** Says why something failed, beside the control that started it. */
export function Alert({ error }: { error: unknown }) {
  return error ? (
    <p class="alert" role="alert">
      <TriangleAlert />
      <span>{reasonOf(error)}</span>
    </p>
  ) : null;
}

/** Says something that is good to know. */
export function Note({ children }: { children: ComponentChildren }) {
  return children ? (
    <p class="note">
      <Info />
      <span>{children}</span>
    </p>
  ) : null;
}

interface BlankProps {
  icon: LucideIcon;
  title: string;
  hint: string;
  children?: ComponentChildren;
}

/** Stands where there is nothing to show, and says what to do next. */
export function Blank({ icon: Icon, title, hint, children }: BlankProps) {
  return (
    <div class="blank">
      <Icon class="blank-icon" />
      <h2>{title}</h2>
      <p>{hint}</p>
      {children}
    </div>
  );
}

export function Loading({ hint }: { hint?: string }) {
  return (
    <div class="blank" role="status">
      <LoaderCircle class="spin" />
      <p>{hint ?? text().app.loading}</p>
    </div>
  );
}

export function NotFound() {
  return (
    <Blank icon={SearchX} title={text().app.missing} hint={text().app.missingHint}>
      <Link href="/" class="button primary">
        {text().app.toJobs}
      </Link>
    </Blank>
  );
}

/** Stands in for what is still loading, or could not be loaded. */
export function Pending({ error, retry }: { error: unknown; retry: () => void }) {
  if (!error) return <Loading />;
  if (isMissing(error)) return <NotFound />;
  return (
    <Blank icon={CloudOff} title={text().app.failed} hint={reasonOf(error)}>
      <Button icon={RotateCw} onClick={retry}>
        {text().app.retry}
      </Button>
    </Blank>
  );
}
