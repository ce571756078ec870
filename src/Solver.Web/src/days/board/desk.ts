import { signal } from "@preact/signals";
import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Board, BoardOrder, BoardVan, DayServices, Edit, Effect } from "../api";

/** What is chosen on the board. An order's van is chosen with it. */
export interface Choice {
  readonly van?: number;
  readonly order?: number;
}

export type BoardDialog =
  | { readonly kind: "dispatch" | "links" | "settings" }
  | { readonly kind: "order" | "van"; readonly id?: number }
  | { readonly kind: "move" | "unload" | "orderLink" | "takeOut"; readonly id: number }
  | { readonly kind: "vanLink"; readonly id: number; readonly isFromList?: boolean };

/** All that the parts of a board share. */
export interface Desk {
  readonly id: string;
  readonly board: Board;
  readonly orders: ReadonlyMap<number, BoardOrder>;
  readonly vans: ReadonlyMap<number, BoardVan>;
  readonly services: DayServices | undefined;
  readonly choice: Choice;
  /** Whether an edit would be refused now, since another or a search is under way. */
  readonly isBusy: boolean;
  choose(choice: Choice): void;
  open(dialog: BoardDialog | undefined): void;
  /** Makes an edit, shows its effect, and gives the new board. The caller shows an error. */
  edit(edit: Edit): Promise<Board>;
  /** Waits for a request that changes the board. */
  change(request: Promise<Board>): Promise<Board>;
  /** Runs a button's action, and shows its error at the foot of the page. */
  run(action: () => Promise<unknown>): void;
}

export const DeskContext = createContext<Desk | undefined>(undefined);

export const useDesk = () => useContext(DeskContext) as Desk;

/** What the foot of the page says. It is a signal, so that a drag redraws nothing else. */
export const footnote = signal<{ effect?: Effect | null; error?: unknown; isPreview?: boolean }>({});

/** The board only names orders and vans that it has. */
export function known<T>(items: ReadonlyMap<number, T>, id: number): T {
  const item = items.get(id);
  if (item === undefined) throw new Error(`The board has nothing with the id ${id}.`);
  return item;
}

export const isOpen = ({ state, carriedTo }: BoardOrder) =>
  (state === "planned" || state === "unplanned") && !carriedTo;

/** Whether an order still needs a van on this day. */
export const needsVan = (order: BoardOrder) => order.state === "unplanned" && isOpen(order);

export const hasPrices = (board: Board) => board.vans.some(({ van }) => Object.values(van.prices).some(Boolean));
