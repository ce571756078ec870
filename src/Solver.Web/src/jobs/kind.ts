import type { ComponentType } from "preact";
import type { Input } from "./api";
import type { LiveJob } from "./liveJob";

export interface InputProps {
  live: LiveJob;
  input: Input;
}

/** What the pages of jobs need from a kind of problem. */
export interface InputKind {
  /** An input's size in words, for its row. It is asked for only once the file has been read. */
  readonly sizeOf: (input: Input) => string;
  /** An input's best time in words, where plain seconds would not say what it is. */
  readonly bestOf?: (time: number, input: Input) => string;
  /** The best solution so far, beside the job's table. It is shown only for an input that has one. */
  readonly Preview: ComponentType<InputProps>;
  /** The input's own page, and the text of the link to it. Without one, its row offers the solution's file. */
  readonly inputPage?: { readonly Page: ComponentType<InputProps>; readonly label: () => string };
  /**
   * Takes over the files that were chosen for a new job, if they need a page of this kind's first, and gives that page's
   * path. Otherwise it gives undefined.
   */
  readonly claimFiles?: (files: readonly File[]) => Promise<string | undefined>;
}

export type KindOfInput = (input: Input) => InputKind;
