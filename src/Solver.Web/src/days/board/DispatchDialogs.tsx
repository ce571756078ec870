import { Printer, QrCode, Send } from "lucide-preact";
import { Link } from "wouter-preact";
import { SecretLinkDialog } from "../../access/LinkDialog";
import { accessText } from "../../access/words";
import { request, requestJson } from "../../http";
import type { Answer } from "../../schema";
import { joined } from "../../text/joined";
import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import { useAction } from "../../ui/hooks";
import { Alert, Note } from "../../ui/States";
import { dayUrl } from "../api";
import { timeOf } from "../figures";
import { dayText } from "../words";
import { footnote, needsVan, useDesk } from "./desk";
import { boardText } from "./words";

export function DispatchDialog() {
  const words = boardText().dispatch;
  const desk = useDesk();
  const { busy, error, run } = useAction();
  const unplanned = desk.board.orders.filter(needsVan).length;
  const problems = desk.board.attention.length;
  const dispatch = async () => {
    await desk.edit({ kind: "dispatch" });
    footnote.value = {};
    desk.open({ kind: "links" });
  };
  return (
    <Dialog title={words.title} onClose={() => desk.open(undefined)}>
      <p>{words.hint}</p>
      <Note>{unplanned > 0 && words.unplanned(unplanned)}</Note>
      <Note>{problems > 0 && words.problems(problems)}</Note>
      <Alert error={error} />
      <Button kind="primary" icon={Send} busy={busy} onClick={() => run(dispatch)}>
        {words.now}
      </Button>
    </Dialog>
  );
}

/** The way to each driver's link, and to the papers of all. */
export function LinksDialog() {
  const words = boardText();
  const desk = useDesk();
  const vans = desk.board.vans.filter(({ open, made }) => open.length + made.length > 0);
  return (
    <Dialog title={words.dispatch.links} onClose={() => desk.open(undefined)}>
      <p class="muted">{words.dispatch.linksHint}</p>
      <Link href={`/days/${desk.id}/print`} class="button primary">
        <Printer />
        {words.dispatch.printAll}
      </Link>
      <ul class="lines">
        {vans.map(({ van, open, trip, awareness }) => (
          <li key={van.id} class="spread">
            <span>
              <b class="name">{van.name}</b>
              <small>
                {joined(
                  dayText().stops(open.length),
                  trip.leaves !== null && words.leaves(timeOf(trip.leaves)),
                  words.awareness[awareness],
                )}
              </small>
            </span>
            <Button icon={QrCode} onClick={() => desk.open({ kind: "vanLink", id: van.id, isFromList: true })}>
              {accessText().link.link}
            </Button>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}

interface LinkProps {
  /** A van's, or else an order's. */
  isVan: boolean;
  id: number;
  name: string;
  onClose: () => void;
}

export function DayLinkDialog({ isVan, id, name, onClose }: LinkProps) {
  const words = boardText();
  const url = `${dayUrl(useDesk().id)}/${isVan ? "vans" : "orders"}/${id}/link`;
  const own = isVan ? words.vanLink : { ...words.orderLink, plainHttp: "" };
  return (
    <SecretLinkDialog
      words={{ ...accessText().link, ...own, title: joined(isVan ? words.van.link : words.order.link, name) }}
      page={isVan ? "courier/van" : "track"}
      make={() => requestJson<Answer<"DayLink">>(url, { method: "PUT" })}
      revoke={() => request(url, { method: "DELETE" })}
      onClose={onClose}
    />
  );
}
