import { postOf, requestJson } from "../../http";
import type { Answer } from "../../schema";
import { DEFAULT_SPEED, type ImportSettings, type NamedFile, type SheetPreview } from "../../sheets/api";
import { localStamp } from "../../text/format";
import type { Board, DayDefaults } from "../api";
import type { ChosenTerms } from "../forms/TermsFields";
import type { Site, Van } from "../model";
import { newId } from "../newId";
import { newDayText } from "./words";

/** From this hour on, a new day is taken to be tomorrow. */
const NOON = 12;

/** All that decides how the orders' sheet is read. */
export interface Reading {
  readonly settings: ImportSettings;
  readonly vehicles: {
    readonly file?: NamedFile;
    /** By a column's key. */
    readonly columns: DayDefaults["vanColumns"];
    /** Those that count while no sheet lists any. */
    readonly vans: readonly Van[];
    /** Whether they count in any case, since the user has edited them. */
    readonly prefersList: boolean;
    readonly depots: readonly Site[];
  };
}

/** The day that a dispatcher is putting together. */
export interface Draft {
  /** The day's, so that trying again makes no second one. */
  readonly id: string;
  readonly sheet?: NamedFile;
  readonly reading: Reading;
  readonly terms: ChosenTerms;
  /** Whether the user has set the date, which a sheet's own then no longer replaces. */
  readonly isDateChosen: boolean;
}

export type VanColumn = Answer<"VanColumn">;

export type DayPreview = SheetPreview & Omit<Answer<"DaySheetPreview">, "sheet">;

export async function readSheets(sheet: NamedFile, reading: Reading): Promise<DayPreview> {
  const { sheet: ofOrders, ...rest } = await requestJson<Answer<"DaySheetPreview">>(
    "api/days/sheets",
    postOf({ sheet, ...reading }),
  );
  return { ...ofOrders, ...rest };
}

/** @param into The day that is to get the orders, if it is not a new one. */
export function draftFrom(saved: DayDefaults, into: Board | undefined): Draft {
  const usualDay = new Date();
  usualDay.setDate(usualDay.getDate() + (usualDay.getHours() >= NOON ? 1 : 0));
  const terms = into?.terms ?? {
    name: newDayText().usualName,
    date: localStamp(usualDay).slice(0, "yyyy-mm-dd".length),
    timeZone: saved.timeZone ?? Intl.DateTimeFormat().resolvedOptions().timeZone,
    goal: saved.goal,
  };
  const { choices, traffic, speed = DEFAULT_SPEED, useEstimates, profile } = saved.settings ?? {};
  const travel = into
    ? { useEstimates: !into.terms.profile, profile: into.terms.profile ?? undefined }
    : { useEstimates, profile };
  return {
    id: newId(),
    terms,
    isDateChosen: into !== undefined,
    reading: {
      settings: { choices: choices ?? {}, matrices: [], traffic, speed, ...travel, day: terms.date },
      vehicles: {
        columns: saved.vanColumns,
        vans: into?.vans.map(({ van }) => van) ?? saved.vans,
        prefersList: into !== undefined,
        depots: saved.depots,
      },
    },
  };
}

/** Of two files, that of the vans is the one whose name says so, or else the smaller. */
export function ordersFirst<T extends { name: string; size: number }>(files: readonly T[]): T[] {
  const namesVans = ({ name }: T) =>
    Number(/\b(van|vehicle|truck|fleet|driver)s?\b|车|司机/i.test(name.replaceAll("_", " ")));
  return files.toSorted((one, other) => namesVans(one) - namesVans(other) || other.size - one.size);
}
