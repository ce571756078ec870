import { requestJson } from "../http";

export interface Coordinates {
  readonly longitude: number;
  readonly latitude: number;
}

/** Seconds on the round's clock, both ends included. */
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

/** A delivery round, without its travel times. */
export interface Round {
  readonly name: string;
  readonly courier: string | null;
  readonly estimated: boolean;
  readonly shift: TimeWindow;
  readonly start: Coordinates | null;
  readonly end: Coordinates | null;
  readonly depot: Contact;
  readonly stops: readonly Stop[];
  readonly tiles: StreetTiles | null;
}

export const getRound = (url: string) => requestJson<Round>(`${url}/round`);
