import { text } from "../text/language";
import { Button } from "./Button";
import { Dialog } from "./Dialog";
import { leaveAnyway, stay, wayOut } from "./leaving";

/** Asks before an upload is left. */
export function LeaveDialog() {
  const words = text().leaving;
  if (!wayOut.value) return null;
  return (
    <Dialog title={words.title} onClose={stay}>
      <p class="muted">{words.hint}</p>
      <div class="row even">
        <Button kind="primary" onClick={stay}>
          {words.stay}
        </Button>
        <Button onClick={leaveAnyway}>{words.leave}</Button>
      </div>
    </Dialog>
  );
}
