import { PackageOpen, UserX } from "lucide-preact";
import { joined } from "../../text/joined";
import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import { onFields } from "../../ui/forms";
import { useAction } from "../../ui/hooks";
import { Alert } from "../../ui/States";
import { type BoardOrder, type BoardVan, type HandoverPlace, optimiseDay } from "../api";
import { useDesk } from "./desk";
import { boardText } from "./words";

const placeIn = (form: FormData) => (form.get("place") ?? "depot") as HandoverPlace;

/** Neither place is assumed, since another van will be sent there. */
function PlaceChoice({ van: { van, made } }: { van: BoardVan }) {
  const words = boardText().van;
  const last = made.at(-1)?.site;
  return (
    <fieldset class="stack options">
      <legend>{words.goodsAt}</legend>
      <label>
        <input type="radio" name="place" value="depot" required />
        {words.atDepot(van.start.name)}
      </label>
      {last && (
        <label>
          <input type="radio" name="place" value="van" required />
          {words.atVan(joined(last.name, last.address))}
        </label>
      )}
    </fieldset>
  );
}

/** Takes a van out of service, and shares out what it had left. */
export function TakeOutDialog({ van }: { van: BoardVan }) {
  const words = boardText().van;
  const desk = useDesk();
  const { busy, error, run } = useAction();
  const takeOut = async (form: FormData) => {
    const board = await desk.edit({ kind: "takeOut", van: van.van.id, goodsAt: placeIn(form) });
    desk.open(undefined);
    if (van.open.length > 0) desk.run(() => desk.change(optimiseDay(desk.id, board.planVersion)));
  };
  return (
    <Dialog title={joined(words.takeOut, van.van.name)} onClose={() => desk.open(undefined)}>
      <form class="stack" onSubmit={onFields((form) => run(() => takeOut(form)))}>
        <p>{words.takeOutHint}</p>
        {van.state !== "atStart" && <PlaceChoice van={van} />}
        <Alert error={error} />
        <Button kind="danger" icon={UserX} busy={busy}>
          {words.takeOutNow}
        </Button>
      </form>
    </Dialog>
  );
}

/** Says that one order's goods have left their van, and goes on to the vans that could fetch them. */
export function UnloadDialog({ order: { order, state }, van }: { order: BoardOrder; van: BoardVan }) {
  const words = boardText().van;
  const desk = useDesk();
  const { busy, error, run } = useAction();
  const unload = async (form: FormData) => {
    await desk.edit({ kind: "handOver", order: order.id, at: placeIn(form) });
    desk.open(state === "failed" ? undefined : { kind: "move", id: order.id });
  };
  return (
    <Dialog title={joined(words.unloadNow, order.number)} onClose={() => desk.open(undefined)}>
      <form class="stack" onSubmit={onFields((form) => run(() => unload(form)))}>
        <PlaceChoice van={van} />
        <Alert error={error} />
        <Button kind="primary" icon={PackageOpen} busy={busy}>
          {words.unloadNow}
        </Button>
      </form>
    </Dialog>
  );
}
