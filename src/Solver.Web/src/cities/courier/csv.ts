import { unparse } from "papaparse";
import { localStamp } from "../../text/format";
import { text } from "../../text/language";
import type { City } from "../api";
import type { Round } from "./useDrive";

/** The directions, one run a row. The byte order mark lets a spreadsheet read Chinese. */
export function csvOf(city: City, round: Round): Blob {
  const words = text().courier;
  const data = round.stages.flatMap(({ stop, runs }) =>
    runs.map(({ heading, blocks, wait, to }) => [
      city.name,
      stop ?? text().map.depot,
      words.headings[heading],
      blocks,
      wait,
      to.x,
      to.y,
      localStamp(round.dateAt(to.arrival)).replace("T", " "),
    ]),
  );
  return new Blob(["\ufeff", unparse({ fields: words.columns, data }, { escapeFormulae: /^[=+\-@\t\r]/ })], {
    type: "text/csv",
  });
}
