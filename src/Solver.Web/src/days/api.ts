import { postOf, request, requestJson } from "../http";
import type { ImportSettings } from "../sheets/api";
import type { Coordinates, StreetTiles } from "../stops";
import { language } from "../text/language";
import type {
  DayTerms,
  Goal,
  Load,
  MadeStop,
  OpenStop,
  Order,
  Said,
  Site,
  StopKind,
  TimedBreak,
  Van,
  VanReport,
  VanState,
} from "./model";

export interface DaySummary {
  readonly id: string;
  readonly name: string;
  readonly date: string;
  readonly isDispatched: boolean;
  readonly orders: number;
  readonly vans: number;
}

export interface BoardOrder {
  readonly order: Order;
  readonly state: "unplanned" | "planned" | "done" | "failed" | "cancelled";
  readonly van: number | null;
  /** The van that has its goods aboard. */
  readonly carrier: number | null;
  readonly waitsAt: Site | null;
  readonly isLocked: boolean;
  readonly reason: Said | null;
  readonly carriedTo: string | null;
}

export interface BoardVan {
  readonly van: Van;
  readonly state: VanState;
  readonly awareness: "notOpened" | "changeUnseen" | "upToDate";
  readonly made: readonly MadeStop[];
  readonly open: readonly OpenStop[];
  readonly toLoad: readonly number[];
  readonly trip: {
    readonly leaves: number | null;
    readonly returns: number | null;
    readonly break: TimedBreak | null;
    readonly metres: number;
    readonly peak: Load;
    readonly cost: number;
  };
}

export interface Finding {
  readonly kind:
    | "stranded"
    | "failed"
    | "silent"
    | "missesWindow"
    | "noWay"
    | "overweight"
    | "overVolume"
    | "overPieces"
    | "lacksSkill"
    | "pinnedElsewhere"
    | "overtime"
    | "lateBreak"
    | "tooManyStops"
    | "behind"
    | "unseen";
  readonly van: number | null;
  readonly order: number | null;
  readonly amount: number;
}

export interface Board {
  readonly terms: DayTerms;
  readonly version: number;
  readonly planVersion: number;
  readonly isDispatched: boolean;
  readonly now: number;
  readonly vans: readonly BoardVan[];
  readonly orders: readonly BoardOrder[];
  readonly attention: readonly Finding[];
  readonly undoable: Said | null;
  /** The seconds that the workers' search still has. */
  readonly optimisingFor: number | null;
  readonly optimisingFailure: Said | null;
}

export type HandoverPlace = "depot" | "van";

export type Edit =
  | { readonly kind: "setTerms"; readonly terms: DayTerms }
  | { readonly kind: "addOrders"; readonly orders: readonly Order[] }
  | { readonly kind: "changeOrder"; readonly order: Order }
  | { readonly kind: "removeOrder" | "retry"; readonly order: number }
  | {
      readonly kind: "move";
      readonly order: number;
      readonly van: number | null;
      readonly position?: number;
      readonly stop?: StopKind;
    }
  | { readonly kind: "lock"; readonly orders: readonly number[]; readonly isLocked: boolean }
  | { readonly kind: "handOver"; readonly order: number; readonly at: HandoverPlace }
  | { readonly kind: "putVan"; readonly van: Van }
  | { readonly kind: "removeVan" | "putBack"; readonly van: number }
  | { readonly kind: "takeOut"; readonly van: number; readonly goodsAt: HandoverPlace }
  | { readonly kind: "dispatch" | "undo" };

/** Each figure is the new less the old. */
export interface Effect {
  readonly summary: Said;
  readonly cost: number;
  readonly seconds: number;
  readonly metres: number;
  readonly breaks: readonly Finding[];
  readonly mends: number;
}

export interface VanOffer {
  readonly van: number;
  readonly begins: number;
  readonly mustFetch: boolean;
  readonly effect: Effect;
}

export interface LogEntry {
  readonly number: number;
  readonly time: number;
  readonly summary: Said | null;
  readonly van: number | null;
  readonly report: VanReport | null;
  readonly isTakenBack: boolean;
}

/** What is kept from one day for the next. */
export interface DayDefaults {
  readonly vans: readonly Van[];
  readonly depots: readonly Site[];
  readonly settings: ImportSettings | null;
  readonly vanColumns: Readonly<Record<string, string>>;
  readonly timeZone: string | null;
  readonly goal: Goal;
}

export interface DayServices {
  readonly tiles: StreetTiles | null;
  readonly hasGeocoder: boolean;
}

export interface AddressAnswer {
  /** Null unless it is sure. */
  readonly location: Coordinates | null;
  readonly candidates: readonly { readonly label: string; readonly location: Coordinates }[];
}

export const dayUrl = (id: string) => `api/days/${id}`;

/** The query that asks for a file in the reader's language. */
export const inLanguage = () => `language=${language.value}`;

export const listDays = (page: number, pageSize: number) =>
  requestJson<{ days: readonly DaySummary[]; total: number }>(`api/days?page=${page}&pageSize=${pageSize}`);

/** A repeat with the same id makes no second day. */
export const makeDay = (id: string, terms: DayTerms, vans: readonly Van[], orders: readonly Order[]) =>
  request(`api/days?id=${id}`, postOf({ terms, vans, orders }));

export const makeExample = (underWay: boolean) =>
  requestJson<{ id: string }>(`api/days/example?underWay=${underWay}&${inLanguage()}`, { method: "POST" });

export const getBoard = (id: string) => requestJson<Board>(dayUrl(id));

export const deleteDay = (id: string) => request(dayUrl(id), { method: "DELETE" });

export const editDay = (id: string, planVersion: number, edit: Edit) =>
  requestJson<{ board: Board; effect: Effect }>(`${dayUrl(id)}/edits`, postOf({ planVersion, edit }));

export const judgeEdit = (id: string, planVersion: number, edit: Edit) =>
  requestJson<Effect>(`${dayUrl(id)}/edits/judge`, postOf({ planVersion, edit }));

export const listOffers = (id: string, order: number) =>
  requestJson<readonly VanOffer[]>(`${dayUrl(id)}/orders/${order}/offers`);

export const optimiseDay = (id: string, planVersion: number, time?: string) =>
  requestJson<Board>(`${dayUrl(id)}/optimisation`, postOf({ planVersion, time }));

export const stopOptimising = (id: string) => requestJson<Board>(`${dayUrl(id)}/optimisation`, { method: "DELETE" });

export const carryOver = (id: string, planVersion: number, into: string | null) =>
  requestJson<{ id: string }>(`${dayUrl(id)}/carry-over`, postOf({ planVersion, into }));

export const getLog = (id: string) => requestJson<readonly LogEntry[]>(`${dayUrl(id)}/log`);

export const getStreets = (id: string, van: number) =>
  requestJson<{ legs: readonly (string | null)[] }>(`${dayUrl(id)}/vans/${van}/streets`);

export const makeVanLinks = (id: string) =>
  requestJson<readonly { id: number; token: string }[]>(`${dayUrl(id)}/vans/links`, { method: "PUT" });

export const getDefaults = () => requestJson<DayDefaults>("api/days/defaults");

export const saveDefaults = (defaults: DayDefaults) =>
  request("api/days/defaults", { ...postOf(defaults), method: "PUT" });

export const getServices = () => requestJson<DayServices>("api/days/services");

export const lookUpAddress = (address: string) => requestJson<AddressAnswer>("api/days/addresses", postOf({ address }));
