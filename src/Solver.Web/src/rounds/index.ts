import { FileSpreadsheet } from "lucide-preact";
import type { Kind } from "../kind";
import { importText } from "../sheets/words";
import { loadCourier } from "./courier/trip";
import { handOverSheet } from "./import/chosenSheet";
import { ImportPage } from "./import/ImportPage";
import { RoundPage } from "./page/RoundPage";
import { RoundPreview } from "./RoundPreview";
import { roundText } from "./words";
import "./courier/courier.css";
import "./rounds.css";
import "./page/timeline.css";

const IMPORT_PATH = "/import";

/** One courier's stops, with time windows and travel times that change over the day. */
export const rounds: Kind = {
  name: "round",
  sizeOf: ({ customers, periods }) => roundText().round.size(customers ?? 0, periods ?? 0),
  Preview: RoundPreview,
  inputPage: { Page: RoundPage, label: () => roundText().round.open },
  claimFiles: async (files) => ((await handOverSheet(files)) ? IMPORT_PATH : undefined),
  loadCourier,
  pages: [
    {
      path: IMPORT_PATH,
      title: () => importText().sheet.title,
      icon: FileSpreadsheet,
      isInTopBar: false,
      Page: ImportPage,
    },
  ],
};
