import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import type { Statement } from "../../dispatch/api";
import { labelOf, type Naming } from "../../dispatch/labels";
import type { Outbox } from "../../dispatch/offline/outbox";
import { keep, recall } from "../../storage";
import { clock } from "../../text/format";
import { type City, place, sameCrossing, type Walk } from "../api";
import { type Leg, legsOf } from "../route/directions";
import { Route } from "../route/route";
import { adopt, type KeptDrive, statementsFor } from "./keptDrive";

/** A leg with the number of the stop that it leads to; the last, to the depot, has none. */
export interface Stage extends Leg {
  readonly stop: number | undefined;
  readonly done: boolean;
}

export type Drive = ReturnType<typeof useDrive>;

const thisMinute = () => Math.floor(Date.now() / 60_000) * 60_000;
const fresh = (walk: Walk): KeptDrive => ({ start: thisMinute(), walk, earlier: [], ticked: [] });

/** The times of the start and the return get no words, since the courier did not report them as such. */
function labelIn({ customers }: City, statement: Statement): string {
  if (statement.kind === "starts" || statement.kind === "returns") return "";
  const naming: Naming = {
    nameOfStop: (stop) => customers[stop] && place(customers[stop]),
    formatTime: (time) => clock(new Date(time * 1000)),
  };
  return labelOf(naming, statement);
}

/**
 * A courier's drive along a tour. The phone holds the walk, since the server does not store a city's re-plans. Each
 * change is kept in the browser and told to the server, and the server's ticks are taken over in turn.
 */
export function useDrive(city: City, best: Walk, outbox: Outbox) {
  // Phones hold their drives under this key, so it must not change.
  const key = `round.${city.url}`;
  const [kept, setKept] = useState(() => recall<KeptDrive>(key) ?? fresh(best));
  const view = outbox.view.value;
  // Until the server has a report, what the phone holds counts. On a read-only link it always does.
  const isTold = view.updatedAt !== null || view.standing.length > 0;
  useLayoutEffect(() => {
    if (view.canReport && isTold) setKept((own) => adopt(city, own, best, view));
  }, [city, best, view, isTold]);
  const { start, walk, earlier, ticked } = kept;
  const route = useMemo(() => new Route(walk), [walk]);
  const legs = useMemo(() => legsOf(route), [route]);
  const stages = legs.map((leg, index): Stage => {
    const stop = index < route.stops.length ? earlier.length + index + 1 : undefined;
    return { ...leg, stop, done: stop !== undefined && ticked.some((at) => sameCrossing(at, leg.to)) };
  });
  const lastTick = ticked.at(-1);
  const lastTicked = lastTick && stages.find(({ stop, to }) => stop && sameCrossing(lastTick, to));
  const save = (changes: Partial<KeptDrive>) => {
    const next = { ...kept, ...changes };
    setKept(next);
    outbox.isKept.value = keep(key, next);
    const now = Math.floor(Date.now() / 1000);
    for (const statement of statementsFor(city, next, view.standing, now)) {
      outbox.send(statement, now, labelIn(city, statement));
    }
  };
  return {
    start,
    route,
    stages,
    earlier,
    delivered: earlier.length + ticked.length,
    /** The way home is never done, so there always is one. */
    next: stages.find((stage) => !stage.done) as Stage,
    lastTicked,
    /** The last stop that was ticked off, or the start of the walk. */
    last: lastTicked?.to ?? route.visit(0),
    waiting: stages.filter((stage) => stage.stop && !stage.done).map(({ to: { x, y } }) => ({ x, y })),
    dateAt: (second: number) => new Date(start + second * 1000),
    setStart: (date: Date) => save({ start: date.getTime() }),
    toggle: ({ done, to: { x, y } }: Stage) =>
      save({ ticked: done ? ticked.filter((at) => !sameCrossing(at, { x, y })) : [...ticked, { x, y }] }),
    follow: (planned: Walk) => save({ walk: planned, earlier: [...earlier, ...ticked], ticked: [] }),
    restart: (latest: Walk) => save(fresh(latest)),
  };
}
