import type { StopKey, Telling } from "../model";
import type { VanOutbox } from "./outbox";
import type { VanOrder, VanView } from "./view";

/** All that the parts of a driver's page share. */
export interface Driver {
  readonly view: VanView;
  readonly outbox: VanOutbox;
  orderOf(stop: { readonly key: StopKey }): VanOrder;
  /** Makes the reports of one tap, which one tap can undo. */
  tell(reports: readonly Telling[], label: string): void;
}
