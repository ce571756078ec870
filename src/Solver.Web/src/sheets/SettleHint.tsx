import type { SheetPreview } from "./api";
import { importText } from "./words";

/** Says what to do first about a sheet that still has faults or warnings. */
export function SettleHint({ remarks }: Pick<SheetPreview, "remarks">) {
  const words = importText().sheet;
  const hasFault = remarks.some(({ isFault }) => isFault);
  return <small>{hasFault ? words.mendFirst : words.settleFirst}</small>;
}
