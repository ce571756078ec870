import type { LucideIcon } from "lucide-preact";
import type { ComponentType } from "preact";
import type { CourierKind } from "./dispatch/kind";
import type { InputKind } from "./jobs/kind";

/** A page on which a user makes an input. The front page links to it. */
export interface KindPage {
  /** The server must know it too, or a reload gets the status 404. */
  readonly path: string;
  readonly title: () => string;
  readonly icon: LucideIcon;
  readonly isInTopBar: boolean;
  readonly Page: ComponentType;
}

/** All that the app needs from a kind of problem. Each kind has a folder, and a line in kinds.ts. */
export interface Kind extends InputKind, CourierKind {
  /** As the server names it in an input's and a progress view's `kind`. */
  readonly name: string;
  readonly pages: readonly KindPage[];
}
