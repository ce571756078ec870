import type { Crossing, Walk } from "../api";

const STREET_SECONDS = 30;

export type Heading = "N" | "E" | "S" | "W";
export type Activity = "driving" | "waiting" | "crossing";

export const HEADINGS: Record<Heading, Crossing> = {
  N: { x: -1, y: 0 },
  E: { x: 0, y: 1 },
  S: { x: 1, y: 0 },
  W: { x: 0, y: -1 },
};

/** One crossing of a route. Times are seconds. */
export interface Visit extends Crossing {
  readonly step: number;
  readonly arrival: number;
  readonly wait: number;
  readonly departure: number;
  /** The way that it leaves; none at the end. */
  readonly heading: Heading | undefined;
}

/** What the robot does at one second. */
export interface Moment {
  /** The crossing that it is at, or has last left. */
  readonly visit: Visit;
  readonly activity: Activity | "home";
  /** How much of the activity is done, from 0 to 1. */
  readonly fraction: number;
}

/** A walk unpacked for drawing, playing and giving directions. */
export class Route {
  readonly visits: Visit[] = [];
  /** The first visit of each customer, in order. */
  readonly stops: readonly Visit[];
  readonly spent: Record<Activity, number> = { driving: 0, waiting: 0, crossing: 0 };

  constructor(readonly walk: Walk) {
    let { x, y } = walk.start;
    let arrival = walk.startTime;
    walk.waits.forEach((wait, step) => {
      const crossTime = walk.crossTimes[step] ?? 0;
      const heading = walk.moves[step] as Heading | undefined;
      const departure = arrival + wait + crossTime;
      this.visits.push({ step, x, y, arrival, wait, departure, heading });
      this.spent.waiting += wait;
      this.spent.crossing += crossTime;
      if (heading) {
        x += HEADINGS[heading].x;
        y += HEADINGS[heading].y;
        arrival = departure + STREET_SECONDS;
        this.spent.driving += STREET_SECONDS;
      }
    });
    this.stops = walk.stops.map((step) => this.visit(step));
  }

  get end(): Visit {
    return this.visit(this.visits.length - 1);
  }

  visit(step: number): Visit {
    const visit = this.visits[step];
    if (!visit) throw new RangeError(`The route has no step ${step}.`);
    return visit;
  }

  momentAt(time: number): Moment {
    let low = 0;
    let high = this.end.step;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.visit(middle).arrival <= time) low = middle;
      else high = middle - 1;
    }
    const visit = this.visit(low);
    const green = visit.arrival + visit.wait;
    if (!visit.heading) return { visit, activity: "home", fraction: 1 };
    if (time < green) return { visit, activity: "waiting", fraction: (time - visit.arrival) / visit.wait };
    if (time < visit.departure) {
      return { visit, activity: "crossing", fraction: (time - green) / (visit.departure - green) };
    }
    return { visit, activity: "driving", fraction: (time - visit.departure) / STREET_SECONDS };
  }

  longestWaits(count: number): Visit[] {
    return this.visits
      .filter((visit) => visit.wait > 0)
      .sort((a, b) => b.wait - a.wait)
      .slice(0, count);
  }
}
