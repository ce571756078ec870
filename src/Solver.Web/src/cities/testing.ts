import type { City, Walk } from "./api";

/** For tests: a city with two customers. */
export const CITY: City = {
  url: "link",
  name: "town.txt",
  rows: 2,
  columns: 3,
  depot: { x: 1, y: 1 },
  customers: [
    { x: 2, y: 3 },
    { x: 1, y: 3 },
  ],
  heat: [],
};

/** For tests: a tour around the edge of `CITY`. It arrives at the seconds 0, 30, 70, 125, 160, 195 and 230. */
export const WALK: Walk = {
  start: CITY.depot,
  startTime: 0,
  moves: "EESWWN",
  waits: [0, 5, 20, 0, 0, 0, 0],
  crossTimes: [0, 5, 5, 5, 5, 5, 0],
  stops: [2, 3],
};
