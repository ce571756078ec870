import { beforeEach, expect, test, vi } from "vitest";
import { keysUnder } from "../../storage";
import type { Report } from "../api";
import { viewWith } from "../testing";
import { Outbox } from "./outbox";

const LINK = "api/shared/token";

/** A server that takes every report, unless `refuse` gives another answer. */
function startServer() {
  const server = {
    requests: [] as Report[][],
    taken: [] as Report[],
    isReplanning: false,
    refuse: (_: Report[]): Response | undefined => undefined,
  };
  vi.stubGlobal("fetch", async (_: string, { body }: RequestInit) => {
    const reports: Report[] = JSON.parse(`${body ?? "[]"}`);
    server.requests.push(reports);
    const refusal = server.refuse(reports);
    if (refusal) return refusal;
    server.taken.push(...reports);
    return Response.json(viewWith({ standing: server.taken, isReplanning: server.isReplanning }));
  });
  return server;
}

const stopsOf = (reports: readonly Report[]) => reports.map(({ stop }) => stop);

async function deliver(outbox: Outbox, stop: number, time = 100) {
  outbox.send({ kind: "delivered", stop, time }, time, `stop ${stop}`);
  await vi.advanceTimersByTimeAsync(0);
}

async function lookAfter(outbox: Outbox, milliseconds: number) {
  await vi.advanceTimersByTimeAsync(milliseconds);
  outbox.look();
  await vi.advanceTimersByTimeAsync(0);
}

beforeEach(() => {
  vi.useFakeTimers();
});

test("a report that the server has taken leaves the phone", async () => {
  const server = startServer();
  const outbox = new Outbox(LINK, viewWith());
  await deliver(outbox, 2);

  expect(server.taken).toMatchObject([{ kind: "delivered", stop: 2, time: 100, madeAt: 100 }]);
  expect(keysUnder("report.")).toEqual([]);
});

test("without a signal reports show at once, outlast a reload, and go later in their order", async () => {
  const before = new Outbox(LINK, viewWith());
  await deliver(before, 2);
  await deliver(before, 0);
  expect(before.error.value).toMatchObject({ status: 0 });

  const reloaded = new Outbox(LINK, viewWith());
  expect(reloaded.view.value.progress.ticks.map(({ stop }) => stop)).toEqual([2, 0]);
  const server = startServer();
  await reloaded.exchange();
  expect(server.requests.map(stopsOf)).toEqual([[2, 0]]);
});

test("a report overrides those before it, even if the clock was put back", async () => {
  const server = startServer();
  const outbox = new Outbox(LINK, viewWith());
  await deliver(outbox, 0, 500);
  await deliver(outbox, 1, 100);
  expect(server.taken.map(({ madeAt }) => madeAt)).toEqual([500, 501]);
});

test("a bad report is set aside until it is dismissed, and the others arrive", async () => {
  const outbox = new Outbox(LINK, viewWith());
  for (const stop of [0, 9, 1]) await deliver(outbox, stop);
  const server = startServer();
  const problem = { code: "badReport", detail: "No such stop." };
  server.refuse = (reports) => (stopsOf(reports).includes(9) ? Response.json(problem, { status: 422 }) : undefined);
  await outbox.exchange();

  expect(stopsOf(server.taken)).toEqual([0, 1]);
  expect(outbox.refused.value).toMatchObject([{ label: "stop 9", refusal: "No such stop." }]);
  for (const refused of outbox.refused.value) outbox.dismiss(refused);
  expect(keysUnder("report.")).toEqual([]);
});

test.each([
  ["a captive portal's 200", () => Response.json({ welcome: true }), 3000],
  ["a proxy's 400", () => new Response("Bad request", { status: 400 }), 3000],
  ["a 429", () => new Response("", { status: 429, headers: { "Retry-After": "10" } }), 10_000],
])("after %s a report stays, and is sent again in due time", async (_, answer, milliseconds) => {
  const server = startServer();
  server.refuse = answer;
  const outbox = new Outbox(LINK, viewWith());
  await deliver(outbox, 0);
  server.refuse = () => undefined;

  await lookAfter(outbox, milliseconds - 1);
  expect(server.taken).toEqual([]);
  await lookAfter(outbox, 1);
  expect(server.taken).toEqual(server.requests[0]);
  expect(outbox.error.value).toBeUndefined();
});

test.each([
  [true, 1500],
  [false, 20_000],
])("with isReplanning %s, the phone asks again after %i ms", async (isReplanning, milliseconds) => {
  const server = startServer();
  const outbox = new Outbox(LINK, viewWith({ isReplanning }));
  await lookAfter(outbox, milliseconds - 1);
  expect(server.requests).toEqual([]);
  await lookAfter(outbox, 1);
  expect(server.requests).toEqual([[]]);
});

test("a read-only link adds no reports, and leaves those of the courier's link alone", async () => {
  await deliver(new Outbox(LINK, viewWith()), 0);
  const readOnly = new Outbox("api/shared/other", viewWith({ canReport: false }));
  await deliver(readOnly, 1);

  expect(readOnly.unsent.value).toEqual([]);
  expect(keysUnder("report.")).toHaveLength(1);
});

test("a tab takes over the reports of another", async () => {
  const tab = new Outbox(LINK, viewWith());
  await deliver(new Outbox(LINK, viewWith()), 3);
  tab.readOtherTabs();
  expect(tab.unsent.value).toMatchObject([{ label: "stop 3" }]);
});
