import { MapPinned } from "lucide-preact";
import type { Kind } from "../kind";
import { text } from "../text/language";
import { loadCourier } from "./courier/trip";
import { PlanningPage } from "./planning/PlanningPage";
import { TourPreview } from "./TourPreview";
import { TourPage } from "./tour/TourPage";
import { cityText } from "./words";
import "./map/map.css";
import "./tour/tour.css";
import "./courier/courier.css";

/** The contest's problem: a tour through a grid of traffic lights. */
export const cities: Kind = {
  name: "city",
  sizeOf: ({ rows, columns, customers }) => `${rows} × ${columns} · ${cityText().city.customers(customers ?? 0)}`,
  Preview: TourPreview,
  inputPage: { Page: TourPage, label: () => text().map.open },
  loadCourier,
  pages: [
    { path: "/plan", title: () => cityText().planning.title, icon: MapPinned, isInTopBar: true, Page: PlanningPage },
  ],
};
