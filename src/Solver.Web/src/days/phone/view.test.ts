import { expect, test } from "vitest";
import type { OpenStop, StopKind, VanReport } from "../model";
import { stopsAt, type VanView, withReports } from "./view";

const depot = { name: "Depot", location: { latitude: 50, longitude: 10 } };
const stop = (order: number, kind: StopKind = "dropOff") =>
  ({ key: { order, kind }, site: kind === "fetch" ? depot : null, planned: null }) as OpenStop;
const view = {
  midnight: "2030-05-06T00:00:00Z",
  version: 5,
  state: "atStart",
  start: depot,
  break: { time: { start: 0, end: 1 }, afterStops: 2 },
  made: [],
  open: [stop(1), stop(2, "pickup"), stop(3), stop(2)],
  orders: [],
  toLoad: [1, 3],
  changes: { added: ["A"] },
} as unknown as VanView;
const report = (id: string, kind: VanReport["kind"], rest: Partial<VanReport> = {}): VanReport => ({
  id,
  kind,
  at: "2030-05-06T09:00:00Z",
  ...rest,
});
const openOrders = ({ open }: VanView) => open.map(({ key }) => key.order);

test("an unsent tick closes its stop at the phone's time, and the break keeps its place", () => {
  const later = withReports(view, [report("a", "done", { stop: stop(1).key })]);
  expect(later).toMatchObject({ state: "onTheRoad", made: [{ at: 9 * 3600 }], break: { afterStops: 1 } });
  expect(openOrders(later)).toEqual([2, 3, 2]);
});

test("a failed pickup takes its drop-off with it", () => {
  const failed = report("a", "failed", { stop: stop(2, "pickup").key, reason: "refused" });
  expect(openOrders(withReports(view, [failed]))).toEqual([1, 3]);
});

test("an undo cancels an unsent report, and reopens a stop that the server has", () => {
  const tick = report("a", "done", { stop: stop(3).key });
  const undo = report("b", "undo", { of: "a" });
  expect(withReports(view, [tick, undo])).toEqual(view);
  expect(openOrders(withReports(withReports(view, [tick]), [undo]))).toEqual([3, 1, 2, 2]);
});

test("having seen an older route does not hide a newer change", () => {
  expect(withReports(view, [report("a", "seen", { version: 4 })]).changes).not.toBeNull();
  expect(withReports(view, [report("a", "seen", { version: 5 })]).changes).toBeNull();
});

test("goods that wait at one place are fetched together", () => {
  const open = [stop(1, "fetch"), stop(2, "fetch"), stop(1), stop(3, "fetch")];
  expect(open.map((each) => stopsAt(open, each).length)).toEqual([2, 1, 1, 1]);
});
