import type { Kind } from "../kind";
import { FleetPreview } from "./FleetPreview";
import { bestOf, fleetText } from "./words";

/** Vehicles that share a day's tasks. A job's page shows how good the solution is, and offers its file. */
export const fleets: Kind = {
  name: "fleet",
  sizeOf: ({ customers }) => fleetText().size(customers ?? 0),
  bestOf,
  Preview: FleetPreview,
  pages: [],
};
