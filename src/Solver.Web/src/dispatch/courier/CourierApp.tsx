import { RotateCcw } from "lucide-preact";
import { useEffect, useState } from "preact/hooks";
import { isDeadLink } from "../../http";
import { Button } from "../../ui/Button";
import { Note } from "../../ui/States";
import type { ProgressView } from "../api";
import type { UseTrip } from "../kind";
import { keepPage } from "../offline/keepPage";
import type { Outbox } from "../offline/outbox";
import { useOutbox } from "../offline/useOutbox";
import { dispatchText } from "../words";
import { CourierHead } from "./CourierHead";
import { DeadLink } from "./DeadLink";
import { LastReport } from "./LastReport";
import { LateDialog } from "./LateDialog";
import { RestartDialog } from "./RestartDialog";
import { useSettling } from "./taps";

interface Props {
  url: string;
  /** Where the arrow leads back to; a courier who came by a link has none. */
  mapPage: string | undefined;
  firstView: ProgressView;
  useTrip: UseTrip;
}

/** What a courier has on its phone, for any kind of problem. */
export function CourierApp({ url, mapPage, firstView, useTrip }: Props) {
  const outbox = useOutbox(url, firstView);
  useEffect(() => {
    // Where the browser refuses, the page still works until it is closed.
    if (!mapPage) keepPage().catch(() => undefined);
  }, [mapPage]);
  if (isDeadLink(outbox.error.value)) return <DeadLink url={url} inMemory={outbox.unsent.value} />;
  return <TripView outbox={outbox} mapPage={mapPage} useTrip={useTrip} />;
}

function TripView({ outbox, mapPage, useTrip }: Pick<Props, "mapPage" | "useTrip"> & { outbox: Outbox }) {
  const words = dispatchText().courier;
  const [dialog, open] = useState<"late" | "restart">();
  const close = () => open(undefined);
  const { isSettling, settle, guard } = useSettling();
  const restartButton = (
    <Button icon={RotateCcw} onClick={() => open("restart")}>
      {words.restart}
    </Button>
  );
  const trip = useTrip({ outbox, guard, settle, restartButton });
  const { lastReport, delay } = trip;
  // Browsers keep a page for a reload without a signal only if it came over TLS, or from this machine.
  const needsSignalToReload = !mapPage && !isSecureContext;

  return (
    <div class={isSettling ? "page courier settling" : "page courier"}>
      <CourierHead
        title={trip.title}
        delivered={trip.deliveredCount}
        stops={trip.stopCount}
        outbox={outbox}
        mapPage={mapPage}
        onLate={delay && (() => open("late"))}
      />
      {trip.nextStop}
      {lastReport && <LastReport label={lastReport.label} onUndo={() => guard(lastReport.undo)} />}
      {trip.notes}
      <Note>{needsSignalToReload && words.plainHttp}</Note>
      {trip.map && <div class="card leg-map">{trip.map}</div>}
      {trip.details}
      {dialog === "late" && delay && <LateDialog delay={delay} onClose={close} />}
      {dialog === "restart" && <RestartDialog restart={trip.restart} onClose={close} />}
    </div>
  );
}
