// The list's filters and its page are in the address, so that Back and a reload find them again.

const FILTERS = ["name", "label", "state", "from", "to"] as const;
export type Filter = Readonly<Record<(typeof FILTERS)[number], string>>;

const PAGE_SIZE = 8;

export const filterIn = (address: URLSearchParams) =>
  Object.fromEntries(FILTERS.map((key) => [key, address.get(key) ?? ""])) as Filter;

export const isFiltering = (filter: Filter) => FILTERS.some((key) => filter[key] !== "");

export function pageIn(address: URLSearchParams): number {
  const written = address.get("page") ?? "";
  return /^[1-9]\d{0,8}$/.test(written) ? Number(written) : 1;
}

/** Leaves out what is empty. */
function paramsOf(values: Readonly<Record<string, string>>): URLSearchParams {
  return new URLSearchParams(Object.entries(values).filter(([, value]) => value !== ""));
}

export const addressOf = (filter: Filter, page: number) => paramsOf({ ...filter, page: page > 1 ? `${page}` : "" });

/** The moment at which a local date begins, or a later one. The server explains a text that is no date. */
function midnightOf(date: string, daysLater = 0): string {
  const midnight = new Date(`${date}T00:00`);
  midnight.setDate(midnight.getDate() + daysLater);
  return date === "" || Number.isNaN(midnight.getTime()) ? date : midnight.toISOString();
}

/** What the API is asked. Both dates are included. */
export function queryOf({ from, to, ...rest }: Filter, page: number): string {
  const paging = { page: `${page}`, pageSize: `${PAGE_SIZE}` };
  return `${paramsOf({ ...paging, ...rest, since: midnightOf(from), before: midnightOf(to, 1) })}`;
}
