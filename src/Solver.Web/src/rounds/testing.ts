import type { Progress } from "../dispatch/api";
import { progressWith } from "../dispatch/testing";
import type { Stop } from "../stops";
import type { Round } from "./api";
import { Plan } from "./plan/plan";

/** For tests: a time of day on a round's clock. */
export const at = (hours: number, minutes = 0) => 3600 * hours + 60 * minutes;

const contact = { address: null, phone: null, note: null };
const stop = (name: string, windows: Stop["windows"] = []): Stop => ({
  name,
  contact,
  location: null,
  service: 300,
  windows,
});

const ROUND: Round = {
  name: "east.json",
  courier: "East van",
  estimated: false,
  shift: { start: at(8), end: at(18) },
  start: null,
  end: null,
  depot: contact,
  stops: [stop("Bakery"), stop("Bank", [{ start: at(9), end: at(9, 10) }]), stop("School"), stop("Mill"), stop("Farm")],
  tiles: null,
};

/** For tests: a round of five stops with five minutes of service each, on a shift from 8:00 to 18:00. */
export const planWith = (progress: Partial<Progress>) => new Plan(ROUND, progressWith(progress));

/** For tests: a plan with a stop in each state but "failed". */
export const planUnderWay = () =>
  planWith({
    ticks: [{ stop: 2, time: at(8, 30), delivered: true }],
    departure: { stop: 2, time: at(8, 30) },
    visits: [
      { stop: 1, arrival: at(8, 50), waiting: 600 },
      { stop: 0, arrival: at(9, 20), waiting: 0 },
    ],
    dropped: [
      {
        stop: 3,
        arrival: at(9, 40),
        waiting: 0,
        reason: "closed by then",
        reasonMessage: { code: "", arguments: [], text: "closed by then" },
      },
    ],
    unassigned: [{ stop: 4, reason: null, reasonMessage: null }],
    return: at(10),
  });
