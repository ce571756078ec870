import type { Progress, ProgressView, Report } from "./api";

// Without a signal the phone must repeat the server's rule of which reports stand. Both sides are tested on
// standing.cases.json.

/** A report that release 1.1 left on the phone has no id, and the server names it by its content. */
export const idOf = ({ id, kind, time, stop }: Report) => id ?? `${kind}:${time}:${stop ?? ""}`;

export const madeAtOf = ({ madeAt, time }: Report) => madeAt ?? time;

export const isTick = ({ kind }: Report) => kind === "delivered" || kind === "failed";

/** Whether a report says where and when the courier sets out. */
export const isDeparture = (report: Report) => isTick(report) || report.kind === "late";

const isRetraction = ({ kind }: Report) => kind === "undone" || kind === "restarted" || kind === "reopened";

function byMaking(a: Report, b: Report): number {
  return madeAtOf(a) - madeAtOf(b) || (idOf(a) < idOf(b) ? -1 : 1);
}

/** The reports that state something and were not taken back, in the order of their making. */
export function standingOf(reports: readonly Report[]): Report[] {
  // A repeat changes nothing.
  const distinct = [...new Map(reports.map((report) => [idOf(report), report])).values()];
  const namedBy = (retractions: readonly Report[]) => new Set(retractions.flatMap(({ undoes }) => undoes ?? []));
  // An undo can take back a restart or a reopening, but not another undo.
  const undone = namedBy(distinct.filter(({ kind }) => kind === "undone"));
  const retractions = distinct.filter(isRetraction).filter((each) => each.kind === "undone" || !undone.has(idOf(each)));
  const named = namedBy(retractions);
  const reopenings = retractions.filter(({ kind }) => kind === "reopened");
  const isReopened = (report: Report) =>
    isTick(report) && reopenings.some((each) => each.stop === report.stop && madeAtOf(report) <= madeAtOf(each));
  return distinct
    .filter((report) => !isRetraction(report) && !named.has(idOf(report)) && !isReopened(report))
    .sort(byMaking);
}

/** What standing reports say by themselves. */
export function reportedBy(standing: readonly Report[]): Pick<Progress, "ticks" | "departure"> {
  const all = standing.filter(isTick);
  const lastOfEachStop = all.filter((tick) => tick === all.findLast(({ stop }) => stop === tick.stop));
  const last = standing.findLast(isDeparture);
  return {
    ticks: lastOfEachStop.map(({ kind, stop, time }) => ({ stop: stop as number, time, delivered: kind !== "failed" })),
    departure: last ? { stop: last.stop ?? null, time: last.time } : null,
  };
}

/** A view as far as a phone can tell it before the server has its reports: the order and the times stay. */
export function withUnsent(view: ProgressView, unsent: readonly Report[]): ProgressView {
  if (unsent.length === 0) return view;
  const { progress } = view;
  const standing = standingOf([...view.standing, ...unsent]);
  const reported = reportedBy(standing);
  const isOpen = ({ stop }: { stop: number }) => !reported.ticks.some((tick) => tick.stop === stop);
  const turnOf = ({ stop }: { stop: number }) => progress.order.indexOf(stop);
  const reopened = progress.ticks.filter(isOpen);
  // A reopened stop goes back to its turn in the plan, if it had one. Only the server can give it a time.
  const untimed = reopened.filter((tick) => turnOf(tick) >= 0).map(({ stop }) => ({ stop, arrival: null, waiting: 0 }));
  const neverPlanned = reopened
    .filter((tick) => turnOf(tick) < 0)
    .map(({ stop }) => ({ stop, reason: null, reasonMessage: null }));
  return {
    ...view,
    standing,
    progress: {
      ...progress,
      ...reported,
      visits: [...progress.visits.filter(isOpen), ...untimed].sort((a, b) => turnOf(a) - turnOf(b)),
      dropped: progress.dropped.filter(isOpen),
      unassigned: [...progress.unassigned.filter(isOpen), ...neverPlanned],
    },
  };
}
