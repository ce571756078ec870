import { expect, test, vi } from "vitest";
import { keep, keysUnder } from "../../storage";
import { forgetLink, remembered } from "./remembered";

const answerWith = (body: object, status = 200) => vi.stubGlobal("fetch", async () => Response.json(body, { status }));

test("the last answer stands in when the server gives none", async () => {
  answerWith({ name: "East van" });
  await remembered("link/part");
  answerWith({}, 404);
  expect(await remembered("link/part")).toEqual({ name: "East van" });
  await expect(remembered("link/other")).rejects.toMatchObject({ status: 404 });
});

test("nothing stands in for a dead link", async () => {
  keep("link/part", { name: "East van" });
  answerWith({ code: "deadLink" }, 404);
  await expect(remembered("link/part")).rejects.toMatchObject({ code: "deadLink" });
});

test("forgetting a link spares other links and the unsent reports", () => {
  for (const key of ["link/progress", "link/part", "link2/part", "input.link", "report.key.a"]) keep(key, 1);
  forgetLink("link");
  expect(keysUnder("")).toEqual(["link2/part", "input.link", "report.key.a"]);
});
