import type { SheetPreview } from "../api";
import { placeText } from "./words";

/** How far the server has come with the addresses, and then with the travel times. */
export function LookupProgress({ pending }: Pick<SheetPreview, "pending">) {
  if (!pending) return null;
  const { stage, done, total } = pending;
  const words = placeText();
  const label = stage === "addresses" ? words.findingAddresses(done, total) : words.fetchingLegs(done / total);
  return (
    <label class="note lookup" role="status">
      {label}
      <progress value={done} max={total} />
    </label>
  );
}
