import { postOf, request, requestJson } from "../http";
import type { Answer, Sent } from "../schema";
import type { ImportSettings } from "../sheets/api";
import { language } from "../text/language";
import type { DayTerms, Order, Van } from "./model";

export type BoardOrder = Answer<"BoardOrder">;

export type BoardVan = Answer<"BoardVan">;

export type Finding = Answer<"Finding">;

export type Board = Answer<"Board">;

export type HandoverPlace = Answer<"HandoverPlace">;

export type Edit = Sent<"Edit">;

/** Each figure is the new less the old. */
export type Effect = Answer<"Effect">;

export type VanOffer = Answer<"VanOffer">;

export type LogEntry = Answer<"LogEntry">;

/** What is kept from one day for the next. */
export type DayDefaults = Omit<Answer<"DayDefaults">, "settings"> & { readonly settings: ImportSettings | null };

export type DayServices = Answer<"DayServices">;

export type AddressAnswer = Answer<"Placement">;

export const dayUrl = (id: string) => `api/days/${id}`;

/** The query that asks for a file in the reader's language. */
export const inLanguage = () => `language=${language.value}`;

export const listDays = (page: number, pageSize: number) =>
  requestJson<Answer<"DayPage">>(`api/days?page=${page}&pageSize=${pageSize}`);

/** A repeat with the same id makes no second day. */
export const makeDay = (id: string, terms: DayTerms, vans: readonly Van[], orders: readonly Order[]) =>
  request(`api/days?id=${id}`, postOf({ terms, vans, orders }));

export const makeExample = (underWay: boolean) =>
  requestJson<Answer<"DayReference">>(`api/days/example?underWay=${underWay}&${inLanguage()}`, { method: "POST" });

export const getBoard = (id: string) => requestJson<Board>(dayUrl(id));

export const deleteDay = (id: string) => request(dayUrl(id), { method: "DELETE" });

export const editDay = (id: string, planVersion: number, edit: Edit) =>
  requestJson<Answer<"EditResult">>(`${dayUrl(id)}/edits`, postOf({ planVersion, edit }));

export const judgeEdit = (id: string, planVersion: number, edit: Edit) =>
  requestJson<Effect>(`${dayUrl(id)}/edits/judge`, postOf({ planVersion, edit }));

export const listOffers = (id: string, order: number) =>
  requestJson<readonly VanOffer[]>(`${dayUrl(id)}/orders/${order}/offers`);

export const optimiseDay = (id: string, planVersion: number, time?: string) =>
  requestJson<Board>(`${dayUrl(id)}/optimisation`, postOf({ planVersion, time }));

export const stopOptimising = (id: string) => requestJson<Board>(`${dayUrl(id)}/optimisation`, { method: "DELETE" });

export const carryOver = (id: string, planVersion: number, into: string | null) =>
  requestJson<Answer<"DayReference">>(`${dayUrl(id)}/carry-over`, postOf({ planVersion, into }));

export const getLog = (id: string) => requestJson<readonly LogEntry[]>(`${dayUrl(id)}/log`);

export const getStreets = (id: string, van: number) =>
  requestJson<Answer<"StreetView">>(`${dayUrl(id)}/vans/${van}/streets`);

export const makeVanLinks = (id: string) =>
  requestJson<readonly Answer<"DayLink">[]>(`${dayUrl(id)}/vans/links`, { method: "PUT" });

export const getDefaults = () => requestJson<DayDefaults>("api/days/defaults");

export const saveDefaults = (defaults: DayDefaults) =>
  request("api/days/defaults", { ...postOf(defaults), method: "PUT" });

export const getServices = () => requestJson<DayServices>("api/days/services");

export const lookUpAddress = (address: string) => requestJson<AddressAnswer>("api/days/addresses", postOf({ address }));
