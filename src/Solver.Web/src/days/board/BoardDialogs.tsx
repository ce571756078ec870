import { useState } from "preact/hooks";
import { HIGHEST_SPEED } from "../../sheets/api";
import { importText } from "../../sheets/words";
import { NumberField } from "../forms/Fields";
import { FormDialog } from "../forms/FormDialog";
import { OrderForm } from "../forms/OrderForm";
import { TermsFields } from "../forms/TermsFields";
import { VanForm } from "../forms/VanForm";
import { numberIn } from "../forms/values";
import { formText } from "../forms/words";
import { type DayTerms, distinctSites, lastDoorOf, type Order } from "../model";
import { DayLinkDialog, DispatchDialog, LinksDialog } from "./DispatchDialogs";
import { type BoardDialog, useDesk } from "./desk";
import { TakeOutDialog, UnloadDialog } from "./HandoverDialogs";
import { MoveDialog } from "./MoveDialog";

/** The dialog that is open. One whose order or van has gone meanwhile shows nothing. */
export function BoardDialogs({ dialog }: { dialog: BoardDialog }) {
  const desk = useDesk();
  const { board, services } = desk;
  const close = () => desk.open(undefined);
  const id = "id" in dialog ? dialog.id : undefined;
  const order = desk.orders.get(id ?? 0);
  const van = desk.vans.get(id ?? 0);
  const carrier = desk.vans.get(order?.carrier ?? 0);
  const vans = board.vans.map((each) => each.van);
  const depots = distinctSites(vans.flatMap(({ start, end }) => [start, end]));
  const surroundings = { services, landmarks: [...depots, ...board.orders.map((each) => lastDoorOf(each.order))] };

  // A new order goes on to the vans that could take it.
  const addOrder = async (added: Order) => {
    const newest = (await desk.edit({ kind: "addOrders", orders: [added] })).orders.at(-1)?.order.id ?? 0;
    desk.choose({ order: newest });
    desk.open({ kind: "move", id: newest });
  };
  switch (dialog.kind) {
    case "dispatch":
      return <DispatchDialog />;
    case "links":
      return <LinksDialog />;
    case "settings":
      return <SettingsDialog />;
    case "order":
      return (
        <OrderForm
          order={order?.order}
          vans={vans}
          isShapeFixed={board.isDispatched && order !== undefined}
          surroundings={surroundings}
          onSave={(saved) => (order ? desk.edit({ kind: "changeOrder", order: saved }).then(close) : addOrder(saved))}
          onClose={close}
        />
      );
    case "van":
      return (
        <VanForm
          van={van?.van}
          model={vans.at(-1)}
          depots={depots}
          surroundings={surroundings}
          onSave={(saved) => desk.edit({ kind: "putVan", van: saved }).then(close)}
          onClose={close}
        />
      );
    case "move":
      return order ? <MoveDialog order={order} /> : null;
    case "unload":
      return order && carrier ? <UnloadDialog order={order} van={carrier} /> : null;
    case "takeOut":
      return van ? <TakeOutDialog van={van} /> : null;
    case "orderLink":
      return <DayLinkDialog isVan={false} id={dialog.id} name={order?.order.number ?? ""} onClose={close} />;
    case "vanLink": {
      const back = () => desk.open(dialog.isFromList ? { kind: "links" } : undefined);
      return <DayLinkDialog isVan id={dialog.id} name={van?.van.name ?? ""} onClose={back} />;
    }
  }
}

function SettingsDialog() {
  const desk = useDesk();
  const { terms, isDispatched } = desk.board;
  const [changes, setChanges] = useState<Partial<DayTerms>>({});
  const close = () => desk.open(undefined);
  const save = (form: FormData, shown: DayTerms) => {
    const speed = numberIn(form, "speed") ?? shown.speed;
    return desk.edit({ kind: "setTerms", terms: { ...shown, ...changes, speed } }).then(close);
  };
  return (
    <FormDialog title={formText().terms.title} latest={terms} onSave={save} onClose={close}>
      {(shown) => (
        <>
          <TermsFields
            terms={{ ...shown, ...changes }}
            isClockFixed={isDispatched}
            onChange={(changed) => setChanges({ ...changes, ...changed })}
          />
          {shown.profile === null && (
            <NumberField label={importText().sheet.speed} name="speed" initial={shown.speed} most={HIGHEST_SPEED} />
          )}
        </>
      )}
    </FormDialog>
  );
}
