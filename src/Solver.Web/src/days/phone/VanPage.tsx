import { Clock, Coffee, Hourglass, Link2Off } from "lucide-preact";
import { useEffect, useLayoutEffect, useMemo, useState } from "preact/hooks";
import { LastReport } from "../../dispatch/courier/LastReport";
import { useSettling } from "../../dispatch/courier/taps";
import { keepPage } from "../../dispatch/offline/keepPage";
import { minutes } from "../../text/format";
import { joined } from "../../text/joined";
import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import { useInterval, useTitle } from "../../ui/hooks";
import { Blank, Pending } from "../../ui/States";
import { dateOf } from "../figures";
import { stopId } from "../model";
import type { Driver } from "./driver";
import { EndCard, LoadingCard } from "./EndCards";
import { ChangeNotice, Connection } from "./Notices";
import { forgetOldViews, VanOutbox } from "./outbox";
import { StopCard } from "./StopCard";
import { StopList } from "./StopList";
import type { VanOrder, VanView } from "./view";
import { phoneText } from "./words";

const POLL_MILLISECONDS = 5000;
const DELAY_MINUTES = [10, 20, 30, 45, 60, 120];

/** What a van's link shows. It works on without a signal. */
export function VanPage({ token }: { token: string }) {
  const words = phoneText();
  const outbox = useMemo(() => new VanOutbox(token), [token]);
  const view = outbox.view.value;
  const exchange = () => void outbox.exchange();
  useInterval(POLL_MILLISECONDS, () => outbox.isDead || exchange());
  // biome-ignore lint/correctness/useExhaustiveDependencies: a page lives for one link
  useEffect(() => {
    exchange();
    forgetOldViews(Date.now());
    // Without that the page only cannot be reloaded while there is no signal.
    keepPage().catch(() => undefined);
    addEventListener("online", exchange);
    return () => removeEventListener("online", exchange);
  }, []);
  useEffect(() => {
    if (view?.isNew) outbox.add({ kind: "seen", version: view.version }, words.stops);
  });
  useTitle(view?.van);
  if (outbox.isDead) return <Blank icon={Link2Off} title={words.dead} hint={words.deadHint} />;
  if (!view) return <Pending error={outbox.error.value} retry={exchange} />;
  if (!view.isDispatched) return <Blank icon={Hourglass} title={words.notDispatched} hint={words.notDispatchedHint} />;
  return <VanRoute view={view} outbox={outbox} />;
}

function VanRoute({ view, outbox }: { view: VanView; outbox: VanOutbox }) {
  const words = phoneText();
  const { isSettling, settle } = useSettling();
  const [last, setLast] = useState<{ ids: string[]; label: string }>();
  const [picked, pick] = useState<string>();
  const [isDelaying, setDelaying] = useState(false);
  const driver: Driver = {
    view,
    outbox,
    orderOf: ({ key }) => view.orders.find(({ id }) => id === key.order) as VanOrder,
    tell(reports, label) {
      // A stop that is done out of turn before the van has left says that it has.
      const isFirstStop = view.state === "atStart" && reports.some(({ stop }) => stop);
      const left = isFirstStop ? [outbox.add({ kind: "left", loaded: view.toLoad }, words.setOut)] : [];
      const ids = [...left, ...reports.map((report) => outbox.add(report, label))];
      setLast(reports.some(({ kind }) => kind === "undo") ? undefined : { ids, label });
      pick(undefined);
      settle();
      scrollTo(0, 0);
    },
  };
  const next = view.state === "atStart" ? undefined : view.open[0];
  const shown = view.open.find(({ key }) => stopId(key) === picked) ?? next;
  const shownId = shown && stopId(shown.key);
  // The dispatcher, too, can change the card under the driver's finger.
  // biome-ignore lint/correctness/useExhaustiveDependencies: `settle` always does the same
  useLayoutEffect(() => settle(), [shownId, view.changes === null]);
  const delay = (by: number) => {
    setDelaying(false);
    driver.tell([{ kind: "delayed", minutes: by }], joined(words.delay, minutes(by * 60)));
  };
  const undo = (ids: string[]) =>
    driver.tell(
      ids.toReversed().map((of) => ({ kind: "undo", of })),
      words.undo,
    );
  const hasWork = view.open.length > 0;
  return (
    <div class={isSettling ? "page courier settling" : "page courier"}>
      <header>
        <h2 class="name">{view.van}</h2>
        <small class="name">{joined(view.day, dateOf(view.date))}</small>
      </header>
      <ChangeNotice driver={driver} onSeen={settle} />
      <Connection driver={driver} />
      {last && <LastReport label={last.label} onUndo={() => undo(last.ids)} />}
      {shown && <StopCard key={shownId} driver={driver} stop={shown} />}
      {!shown && (hasWork ? <LoadingCard driver={driver} /> : <EndCard driver={driver} />)}
      {shown !== next && <Button onClick={() => pick(undefined)}>{words.backToNext}</Button>}
      {hasWork && (
        <div class="row even">
          <Button icon={Clock} onClick={() => setDelaying(true)}>
            {words.delay}
          </Button>
          {view.break && view.state === "onTheRoad" && (
            <Button icon={Coffee} onClick={() => driver.tell([{ kind: "break" }], words.beginBreak)}>
              {words.beginBreak}
            </Button>
          )}
        </div>
      )}
      <StopList
        driver={driver}
        shown={shown}
        onShow={({ key }) => {
          pick(stopId(key));
          scrollTo(0, 0);
        }}
      />
      {isDelaying && (
        <Dialog title={words.delay} onClose={() => setDelaying(false)}>
          <p>{words.delayHint}</p>
          <div class="row even">
            {DELAY_MINUTES.map((by) => (
              <Button key={by} onClick={() => delay(by)}>
                {minutes(by * 60)}
              </Button>
            ))}
          </div>
        </Dialog>
      )}
    </div>
  );
}
