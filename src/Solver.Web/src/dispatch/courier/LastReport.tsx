import { Undo2 } from "lucide-preact";
import { text } from "../../text/language";
import { Button } from "../../ui/Button";

/** What the courier has just reported, with the way to take it back. */
export function LastReport({ label, onUndo }: { label: string; onUndo: () => void }) {
  return (
    <div class="card spread last-report">
      <p role="status">{label}</p>
      <Button icon={Undo2} onClick={onUndo}>
        {text().courier.undo}
      </Button>
    </div>
  );
}
