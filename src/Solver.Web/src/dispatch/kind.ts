import type { ComponentChildren } from "preact";
import type { ProgressView } from "./api";
import type { Outbox } from "./offline/outbox";

/** What the courier app needs from a kind of problem. */
export interface CourierKind {
  /**
   * Fetches what a phone must have of the input at `url`. It goes through `remembered`, so that it works offline. A kind
   * without it has no couriers, and the server refuses their routes.
   */
  readonly loadCourier?: (url: string) => Promise<UseTrip>;
}

export type KindOfView = (view: ProgressView) => CourierKind;

/** A hook, which the app calls each time it is drawn. */
export type UseTrip = (app: CourierControls) => Trip;

/** What the app lends to a kind. */
export interface CourierControls {
  readonly outbox: Outbox;
  /** Runs an action that changes the page, unless the page is still settling after the last one. */
  readonly guard: (action: () => void) => void;
  /** Holds taps back for a moment, because the page is changing under the finger. */
  readonly settle: () => void;
  /** Asks whether to start over. The kind places it among its parts. */
  readonly restartButton: ComponentChildren;
}

/** A courier's way from the start past its stops and back, as it stands now. The parts are in the order of the page. */
export interface Trip {
  readonly title: string;
  readonly deliveredCount: number;
  /** How many stops the courier set out with. */
  readonly stopCount: number;
  /** A `StopCard`, with whatever must be read before it. */
  readonly nextStop: ComponentChildren;
  /** What the courier has just reported, if it can be taken back. */
  readonly lastReport: { readonly label: string; readonly undo: () => void } | undefined;
  readonly notes?: ComponentChildren;
  readonly map: ComponentChildren;
  /** A `StopList`, with whatever else lies below the map, and the kind's own dialogs. */
  readonly details: ComponentChildren;
  /** Undefined if this courier cannot say that it is running late. */
  readonly delay: DelayForm | undefined;
  readonly restart: () => Promise<void>;
}

/** How a courier says where it is and when it leaves. Times are seconds on a clock of the kind's choice. */
export interface DelayForm {
  readonly hint: string;
  /** The form's fields for the place, which `report` reads. */
  readonly placeFields: ComponentChildren;
  readonly timeField: { readonly type: "time" | "datetime-local"; readonly step?: number; readonly min?: string };
  /** What the time field holds as the dialog opens. */
  readonly soonest: () => string;
  readonly parseTime: (typed: string) => number;
  /** Gives a question if the time looks mistyped. */
  readonly questionAbout?: (time: number) => TimeQuestion | undefined;
  readonly report: (place: FormData, time: number) => Promise<void>;
}

export interface TimeQuestion {
  readonly text: string;
  /** The times that the courier may have meant. */
  readonly answers: readonly { readonly label: string; readonly time: number; readonly isLikelier: boolean }[];
}
