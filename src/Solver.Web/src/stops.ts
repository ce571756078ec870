import type { Answer } from "./schema";

// What rounds, sheets and days all say about a stop.

export type Coordinates = Answer<"Coordinates">;

/** Seconds on the plan's clock, both ends included. */
export type TimeWindow = Answer<"TimeWindow">;

export type Contact = Answer<"Contact">;

export type Stop = Answer<"StopView">;

export type StreetTiles = Answer<"StreetTiles">;
