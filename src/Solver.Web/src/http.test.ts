import { afterEach, expect, test, vi } from "vitest";
import { ApiError, isUnanswered, refusal, request, requestJson, signedOut } from "./http";

const answerWith = (body: string, init?: ResponseInit) => vi.stubGlobal("fetch", async () => new Response(body, init));

afterEach(() => {
  signedOut.value = false;
});

test("an answer gives its JSON", async () => {
  answerWith('{"id":7}');
  expect(await requestJson("api/x")).toEqual({ id: 7 });
});

test("a request that gets no answer fails with the status 0", async () => {
  await expect(request("api/x")).rejects.toMatchObject({ status: 0, isExplained: false });
});

test("a refusal carries the server's words, its code and the time to wait", async () => {
  answerWith('{"title":"Too many","detail":"Slow down.","code":"busy"}', {
    status: 429,
    headers: { "Retry-After": "7" },
  });
  await expect(request("api/x")).rejects.toMatchObject({
    status: 429,
    message: "Slow down.",
    code: "busy",
    isExplained: true,
    retryAfterSeconds: 7,
  });
});

test.each([
  ['{"title":"Forbidden"}', "Forbidden"],
  ["<html>A proxy's page</html>", "HTTP 403"],
  ["null", "HTTP 403"],
])("the body %s does not count as the server's explanation", (body, message) => {
  expect(refusal(403, body)).toMatchObject({ message, isExplained: false });
});

test("only a 401 signs the user out", () => {
  refusal(403, "");
  expect(signedOut.value).toBe(false);
  refusal(401, "");
  expect(signedOut.value).toBe(true);
});

test("a gateway's error counts as no answer, and the server's own does not", () => {
  const unanswered = [0, 404, 500, 502, 503, 504].filter((status) => isUnanswered(new ApiError(status)));
  expect(unanswered).toEqual([0, 502, 504]);
});
