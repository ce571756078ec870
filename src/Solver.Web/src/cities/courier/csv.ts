import { unparse } from "papaparse";
import { localStamp } from "../../text/format";
import { text } from "../../text/language";
import type { City } from "../api";
import { cityText } from "../words";
import type { Drive } from "./useDrive";

/** The directions, one run a row. The byte order mark lets a spreadsheet read Chinese. */
export function csvOf(city: City, drive: Drive): Blob {
  const words = cityText().courier;
  const data = drive.stages.flatMap(({ stop, runs }) =>
    runs.map(({ heading, blocks, wait, to }) => [
      city.name,
      stop ?? text().map.depot,
      words.headings[heading],
      blocks,
      wait,
      to.x,
      to.y,
      localStamp(drive.dateAt(to.arrival)).replace("T", " "),
    ]),
  );
  return new Blob(["\ufeff", unparse({ fields: words.columns, data }, { escapeFormulae: /^[=+\-@\t\r]/ })], {
    type: "text/csv",
  });
}
