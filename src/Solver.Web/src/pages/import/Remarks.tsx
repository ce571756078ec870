import { Info, TriangleAlert } from "lucide-preact";
import type { Remark } from "../../api/sheets";
import { text } from "../../text/language";
import { translate } from "../../text/serverMessages";

/** What must be mended, and then what was assumed. */
export function Remarks({ remarks, sheet }: { remarks: readonly Remark[]; sheet: string }) {
  const placeOf = ({ file, row }: Remark) =>
    [file !== sheet && file, row && text().sheet.row(row)].filter(Boolean).join(" · ");
  return [true, false].map((isFault) => {
    const those = remarks.filter((remark) => remark.isFault === isFault);
    return (
      those.length > 0 && (
        <div key={isFault} class={isFault ? "alert" : "note"} role={isFault ? "alert" : "status"}>
          {isFault ? <TriangleAlert /> : <Info />}
          <ul class="remarks">
            {those.map((remark) => (
              <li key={placeOf(remark) + remark.text}>
                {placeOf(remark) && <b>{placeOf(remark)}</b>}
                {translate(remark.text)}
              </li>
            ))}
          </ul>
        </div>
      )
    );
  });
}
