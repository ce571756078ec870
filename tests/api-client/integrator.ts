// What an integrator would write on the generated types. GeneratedClientTests runs it from the repository's root:
//   node integrator.js SERVER_URL API_KEY WEBHOOK_PORT
import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import createClient from "openapi-fetch";
import type { components, paths } from "#openapi";
import { conformance, demandSchema } from "./conformance.js";

type Schemas = components["schemas"];

const [baseUrl, mainKey, webhookPort] = process.argv.slice(2);

function clientWith(key: string) {
  const client = createClient<paths>({ baseUrl, headers: { Authorization: `Bearer ${key}` } });
  client.use(conformance);
  return client;
}

async function dataOf<Data>(call: Promise<{ data?: Data; error?: unknown }>): Promise<Data> {
  const { data, error } = await call;
  assert.equal(error, undefined);
  return data as Data;
}

const heard = new Set<string>();
const receiver = createServer(async (request, response) => {
  const event = (await json(request)) as { type: string };
  demandSchema(["webhooks", event.type, "post", "requestBody", "content", "application/json"], event);
  heard.add(event.type);
  response.end();
}).listen(Number(webhookPort), "127.0.0.1");

async function waitForEvent(type: string): Promise<void> {
  while (!heard.has(type)) await sleep(50);
}

const operator = clientWith(mainKey);
const { secret } = await dataOf(operator.POST("/api/keys", { body: { name: "shop" } }));
const api = clientWith(secret);

async function runAJob(): Promise<void> {
  const form = new FormData();
  for (const name of ["input_1.txt", "morning.json", "bakery.json"]) {
    form.append("files", new Blob([readFileSync(`examples/${name}`)]), name);
  }
  form.append("files", new Blob(["1 x"]), "broken.txt");
  const query = { time: "10m", patience: "0.2s", name: "Monday", label: ["north", "vans"] };
  const { id } = await dataOf(
    api.POST("/api/jobs", { params: { query }, body: { files: [] }, bodySerializer: () => form }),
  );
  await waitForEvent("job.finished");

  const found = await dataOf(api.GET("/api/jobs", { params: { query: { label: ["vans"], state: ["finished"] } } }));
  const job = await dataOf(api.GET("/api/jobs/{id}", { params: { path: { id } } }));
  assert.deepEqual([found.jobs[0].id, job.name], [id, "Monday"]);
  assert.deepEqual(
    job.inputs.map((input) => input.kind),
    ["city", "round", "fleet", null],
  );

  const input = (number: number) => ({ params: { path: { id, number } } });
  await dataOf(api.GET("/api/jobs/{id}/history", { params: { path: { id } } }));
  await dataOf(api.GET("/api/jobs/{id}/inputs/{number}/map/city", input(1)));
  await dataOf(api.GET("/api/jobs/{id}/inputs/{number}/map/walk", input(1)));
  await dataOf(api.GET("/api/jobs/{id}/inputs/{number}/map/round", input(2)));
  await dataOf(api.GET("/api/jobs/{id}/inputs/{number}/map/progress", input(2)));
  await dataOf(api.PUT("/api/jobs/{id}/inputs/{number}/map/share", input(2)));
  for (const number of [1, 2, 3]) {
    assert(await dataOf(api.GET("/api/jobs/{id}/inputs/{number}/tour", { ...input(number), parseAs: "text" })));
  }

  await dataOf(api.DELETE("/api/jobs/{id}", { params: { path: { id } } }));
  const { error } = await api.GET("/api/jobs/{id}", { params: { path: { id } } });
  assert.equal(error?.message?.code, "job.unknown");
}

async function solveWhileWaiting(): Promise<void> {
  for (const name of ["morning.json", "bakery.json"]) {
    const body: Schemas["VroomRequest"] = JSON.parse(readFileSync(`examples/${name}`, "utf8"));
    demandSchema(["paths", "/api/solve", "post", "requestBody", "content", "application/json"], body);
    const solution = await dataOf(api.POST("/api/solve", { params: { query: { time: "1s" } }, body }));
    assert.equal(solution.routes[0].steps[0].type, "start");
  }

  const { error } = await api.POST("/optimization", { body: { vehicles: [] } });
  assert.equal(error?.code, 2);
}

async function runADay(): Promise<void> {
  const { id } = await dataOf(api.POST("/api/days/example", { params: { query: { underWay: false } } }));
  const day = { params: { path: { id } } };
  const { planVersion } = await dataOf(api.GET("/api/days/{id}", day));
  const body = { planVersion, edit: { kind: "dispatch" } } as const;
  const { board } = await dataOf(api.POST("/api/days/{id}/edits", { ...day, body }));
  assert(board.isDispatched);

  const [{ token }] = await dataOf(api.PUT("/api/days/{id}/vans/links", day));
  const van = { params: { path: { token } } };
  const { open } = await dataOf(api.GET("/api/vans/{token}", van));
  const reports: Schemas["VanReport"][] = [
    { id: randomUUID(), kind: "left" },
    { id: randomUUID(), kind: "failed", stop: open[0].key, reason: "nobodyThere" },
  ];
  const { refused } = await dataOf(api.POST("/api/vans/{token}/reports", { ...van, body: reports }));
  assert.deepEqual(refused, []);

  await dataOf(api.GET("/api/days/{id}/log", day));
  await dataOf(api.GET("/api/days"));
  await dataOf(api.DELETE("/api/days/{id}", day));
  await Promise.all(["day.plan_changed", "day.reported", "day.deleted"].map(waitForEvent));
}

await runAJob();
await solveWhileWaiting();
await runADay();
await dataOf(api.GET("/api/workers"));
await dataOf(api.GET("/api/webhook-calls"));
assert.equal((await api.GET("/api/keys")).response.status, 403);
await dataOf(operator.DELETE("/api/keys/{name}", { params: { path: { name: "shop" } } }));
assert.equal((await api.GET("/api/jobs")).response.status, 401);

receiver.closeAllConnections();
receiver.close();
console.log("Every answer has kept to the document.");
