import { expect, test, vi } from "vitest";
import { keep } from "../../storage";
import { VanOutbox } from "./outbox";

test("a refused report is sent only once, even if the phone had no room for it at first", async () => {
  const view = { key: "van" };
  keep("van.view.token", view);
  const why = { code: "day.neverLeft", arguments: [], text: "the van has not left" };
  const refuse = async (_: string, { body }: RequestInit) => {
    const [{ id }] = JSON.parse(`${body}`);
    return Response.json({ view, refused: [{ id, why }] });
  };
  vi.stubGlobal("fetch", vi.fn().mockImplementationOnce(refuse).mockRejectedValue(new TypeError("Asked again.")));
  vi.spyOn(localStorage, "setItem").mockImplementationOnce(() => {
    throw new Error("Full.");
  });

  const outbox = new VanOutbox("token");
  outbox.add({ kind: "back" }, "I am back");

  await vi.waitFor(() => expect(outbox.entries.value).toMatchObject([{ refusal: why }]));
  expect(fetch).toHaveBeenCalledOnce();
});
