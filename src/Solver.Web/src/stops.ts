// What rounds, sheets and days all say about a stop.

export interface Coordinates {
  readonly longitude: number;
  readonly latitude: number;
}

/** Seconds on the plan's clock, both ends included. */
export interface TimeWindow {
  readonly start: number;
  readonly end: number;
}

export interface Contact {
  readonly address: string | null;
  readonly phone: string | null;
  readonly note: string | null;
}

export interface Stop {
  readonly name: string;
  readonly contact: Contact;
  readonly location: Coordinates | null;
  /** Seconds. */
  readonly service: number;
  readonly windows: readonly TimeWindow[];
}

export interface StreetTiles {
  readonly url: string;
  readonly attribution: string;
}
