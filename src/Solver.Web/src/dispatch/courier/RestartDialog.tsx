import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import { useAction } from "../../ui/hooks";
import { Alert } from "../../ui/States";
import { dispatchText } from "../words";

export function RestartDialog({ restart, onClose }: { restart: () => Promise<void>; onClose: () => void }) {
  const words = dispatchText().courier;
  const { busy, error, run } = useAction();
  return (
    <Dialog title={words.restart} onClose={onClose}>
      <p class="muted">{words.restartHint}</p>
      <Alert error={error} />
      <Button kind="danger" busy={busy} onClick={() => run(() => restart().then(onClose))}>
        {words.restart}
      </Button>
    </Dialog>
  );
}
