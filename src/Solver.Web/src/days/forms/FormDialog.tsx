import { Check } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import { onFields } from "../../ui/forms";
import { useAction } from "../../ui/hooks";
import { Alert } from "../../ui/States";
import { formText } from "./words";

interface Props<T> {
  title: string;
  /** What is edited, as it is now. */
  latest: T;
  /** The fields, for what it was when they were filled in. */
  children: (shown: T) => ComponentChildren;
  onSave: (form: FormData, shown: T) => Promise<unknown>;
  onClose: () => void;
}

/** A form that never saves over a change which its user has not seen. */
export function FormDialog<T>({ title, latest, children, onSave, onClose }: Props<T>) {
  const words = formText();
  const [shown, setShown] = useState(latest);
  const { busy, error, run } = useAction();
  const save = async (form: FormData) => {
    if (JSON.stringify(latest) !== JSON.stringify(shown)) {
      setShown(latest);
      throw new Error(words.changedMeanwhile);
    }
    await onSave(form, shown);
  };
  return (
    <Dialog title={title} onClose={onClose}>
      <form key={JSON.stringify(shown)} class="stack day-form" onSubmit={onFields((form) => run(() => save(form)))}>
        {children(shown)}
        <Alert error={error} />
        <Button kind="primary" icon={Check} busy={busy}>
          {words.save}
        </Button>
      </form>
    </Dialog>
  );
}
