import { joined } from "../../text/joined";
import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import { useAction, useLoad } from "../../ui/hooks";
import { Alert, Loading, Note } from "../../ui/States";
import { type BoardOrder, listOffers } from "../api";
import { colourOf, timeOf } from "../figures";
import { useDesk } from "./desk";
import { EffectView } from "./Footnote";
import { boardText } from "./words";

/** The vans that could take an order, the best first, each with what that would cost and break. */
export function MoveDialog({ order: { order, van: present, carrier } }: { order: BoardOrder }) {
  const words = boardText().order;
  const desk = useDesk();
  const { planVersion } = desk.board;
  // Drivers' reports do not reshuffle the list under the pointer, but another plan does.
  const offers = useLoad(`${planVersion}`, () => listOffers(desk.id, order.id));
  const { busy, error, run } = useAction();
  const close = () => desk.open(undefined);
  const move = (van: number | null) => run(() => desk.edit({ kind: "move", order: order.id, van }).then(close));
  return (
    <Dialog title={words.bestVans(order.number)} onClose={close}>
      <Note>{carrier !== null && words.aboardHint}</Note>
      <Alert error={error ?? offers.error} />
      {!offers.value && !offers.error && <Loading />}
      {offers.value?.length === 0 && <p>{words.noVans}</p>}
      <ol class="lines offers">
        {offers.value?.map(({ van, begins, mustFetch, effect }) => (
          <li key={van} style={{ "--van": colourOf(van) }}>
            <button type="button" disabled={busy} onClick={() => move(van)}>
              <span class="van-name">
                <b class="name">{desk.vans.get(van)?.van.name}</b>
                <span class="muted">
                  {joined(
                    words.offerAt(timeOf(begins)),
                    mustFetch && words.mustFetch,
                    van === present && words.present,
                  )}
                </span>
              </span>
              <EffectView effect={effect} />
            </button>
          </li>
        ))}
      </ol>
      {present !== null && carrier === null && (
        <Button disabled={busy} onClick={() => move(null)}>
          {words.unplan}
        </Button>
      )}
    </Dialog>
  );
}
