import type { Progress, ProgressView } from "./api";

/** For tests: the progress of a courier who has nothing planned and nothing reported, apart from `fields`. */
export function progressWith(fields: Partial<Progress> = {}): Progress {
  return {
    ticks: [],
    departure: null,
    visits: [],
    dropped: [],
    unassigned: [],
    order: [],
    start: null,
    latestStart: null,
    return: null,
    ...fields,
  };
}

/** For tests: what a courier's link answers before any report, apart from `fields`. */
export function viewWith(fields: Partial<ProgressView> = {}): ProgressView {
  const view = {
    canReport: true,
    updatedAt: null,
    progress: progressWith(),
    standing: [],
    isReplanning: false,
    inputKey: "key",
  };
  return { ...view, ...fields } as ProgressView;
}
