import { Undo2 } from "lucide-preact";
import { Button } from "../../ui/Button";
import { dispatchText } from "../words";

/** What the courier has just reported, with the way to take it back. */
export function LastReport({ label, onUndo }: { label: string; onUndo: () => void }) {
  return (
    <div class="card spread notice last-report">
      <p role="status">{label}</p>
      <Button icon={Undo2} onClick={onUndo}>
        {dispatchText().courier.undo}
      </Button>
    </div>
  );
}
