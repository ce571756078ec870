import type { City, Crossing } from "../api";
import type { Route, Visit } from "../route/route";
import type { Palette } from "./palette";
import type { View } from "./view";

export interface Pin {
  readonly at: Crossing;
  readonly label: string;
  readonly done?: boolean;
}

/** Everything that a map shows on top of its city. */
export interface Scene {
  readonly depot: Crossing | undefined;
  readonly pins: readonly Pin[];
  readonly route?: Route | undefined;
  /** Another tour, laid over the route. */
  readonly rival?: Route | undefined;
  /** Whether the robot and the focus are on the rival, and not on the route. */
  readonly playsRival?: boolean;
  /** The steps of the route that stand out; the rest is dimmed. */
  readonly focus?: readonly [from: number, to: number] | undefined;
  /** The second at which the lights are shown. */
  readonly time: number;
  /** Whether the robot is drawn. */
  readonly robot?: boolean;
  readonly waits?: readonly Visit[];
}

/** What every painter needs. */
export interface Easel {
  readonly pen: CanvasRenderingContext2D;
  readonly view: View;
  readonly palette: Palette;
  readonly city: City;
}

/** The customers, numbered in the route's order if there is one; those reached before `time` are done. */
export function pinsOf(city: City, route: Route | undefined, time = 0): Pin[] {
  return route
    ? route.stops.map((at, index) => ({ at, label: `${index + 1}`, done: at.arrival <= time }))
    : city.customers.map((at) => ({ at, label: "" }));
}
