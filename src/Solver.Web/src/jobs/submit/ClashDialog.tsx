import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import { jobText } from "../words";
import type { ClashRule } from "./chosenFiles";

interface Props {
  names: readonly string[];
  onChoose: (rule: ClashRule) => void;
  onClose: () => void;
}

/** Asks what to do with new files whose names are taken. Closing it adds none of the new files. */
export function ClashDialog({ names, onChoose, onClose }: Props) {
  const words = jobText().clash;
  return (
    <Dialog title={words.title(names.length)} onClose={onClose}>
      <p class="file-names">{names.join(", ")}</p>
      <p class="muted">{words.hint}</p>
      <div class="stack answers">
        <Button kind="primary" onClick={() => onChoose("keepBoth")}>
          {words.keepBoth}
        </Button>
        <Button onClick={() => onChoose("replace")}>{words.replace}</Button>
        <Button onClick={() => onChoose("skip")}>{words.skip}</Button>
      </div>
    </Dialog>
  );
}
