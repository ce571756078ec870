import { expect, test, vi } from "vitest";
import { LiveJob } from "./liveJob";

const RUNNING = { id: "j", state: "running", secondsLeft: 60, inputs: [] };

/** Follows a job whose server answers with whatever `server.job` holds; null is a deleted job. */
async function follow() {
  vi.useFakeTimers();
  const server = { job: RUNNING as object | null, requests: 0 };
  vi.stubGlobal("fetch", async () => {
    server.requests++;
    return Response.json(server.job ?? {}, { status: server.job ? 200 : 404 });
  });
  const live = new LiveJob("j");
  const stop = live.follow();
  await vi.advanceTimersByTimeAsync(0);
  return { live, server, stop };
}

test("a running job is asked for often, and one that is no longer followed never", async () => {
  const { server, stop } = await follow();
  await vi.advanceTimersByTimeAsync(800);
  expect(server.requests).toBe(3);
  stop();
  await vi.advanceTimersByTimeAsync(60_000);
  expect(server.requests).toBe(3);
});

test("an answer that differs only in its clock draws nothing anew, and the time left runs on", async () => {
  const { live, server } = await follow();
  const first = live.job.value;
  server.job = { ...RUNNING, secondsLeft: 59 };
  await vi.advanceTimersByTimeAsync(2000);
  expect(live.job.value).toBe(first);
  expect(live.secondsLeft).toBe(58);
});

test("a hidden tab asks again only when it comes into view", async () => {
  const { server } = await follow();
  Object.assign(document, { hidden: true });
  await vi.advanceTimersByTimeAsync(60_000);
  expect(server.requests).toBe(1);
  Object.assign(document, { hidden: false }).dispatchEvent(new Event("visibilitychange"));
  expect(server.requests).toBe(2);
});

test("a deleted job goes", async () => {
  const { live, server } = await follow();
  server.job = null;
  await live.refresh();
  expect(live.job.value).toBeUndefined();
  expect(live.error.value).toMatchObject({ status: 404 });
});
