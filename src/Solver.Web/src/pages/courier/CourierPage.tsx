import { AlarmClock, ArrowLeft, FileSpreadsheet, Link2Off, Printer, RotateCcw } from "lucide-preact";
import { useEffect, useState } from "preact/hooks";
import { Link } from "wouter-preact";
import { type City, getBestWalk, type Walk } from "../../api/cities";
import { useTour } from "../../api/useTour";
import type { CityMap } from "../../map/CityMap";
import { MapView } from "../../map/MapView";
import { localStamp } from "../../text/format";
import { text } from "../../text/language";
import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import { download } from "../../ui/download";
import { useAction, useTitle } from "../../ui/hooks";
import { Alert, Blank, isMissing, Pending } from "../../ui/States";
import { csvOf } from "./csv";
import { LateDialog } from "./LateDialog";
import { Directions, NextStop } from "./NextStop";
import { type Round, useRound } from "./round";
import { usePrintedSheet } from "./Sheet";
import { StopList } from "./StopList";

/** `mapPage` is where the arrow leads back to; a courier who came by a read-only link has none. */
export function CourierPage({ url, mapPage }: { url: string; mapPage?: string }) {
  const words = text().courier;
  const { city, route, error, retry } = useTour(url, undefined);
  useTitle(city?.name);
  if (!mapPage && isMissing(error)) return <Blank icon={Link2Off} title={words.deadLink} hint={words.deadLinkHint} />;
  if (!city || !route) return <Pending error={error} retry={retry} />;
  return <Courier city={city} best={route.walk} mapPage={mapPage} />;
}

function Courier({ city, best, mapPage }: { city: City; best: Walk; mapPage: string | undefined }) {
  const words = text().courier;
  const round = useRound(city.url, best);
  const [dialog, open] = useState<"late" | "restart">();
  const restarting = useAction();
  const close = () => open(undefined);
  const restart = async () => {
    round.restart(await getBestWalk(city.url));
    close();
  };
  usePrintedSheet(city, round);
  return (
    <div class="page courier">
      <header class="titled">
        {mapPage && (
          <Link href={mapPage} class="icon-button" aria-label={text().job.openMap}>
            <ArrowLeft />
          </Link>
        )}
        <div>
          <h1 class="name">{city.name}</h1>
          <small>{text().tour.delivered(round.delivered, city.customers.length)}</small>
        </div>
        <Button icon={AlarmClock} onClick={() => open("late")}>
          {words.late}
        </Button>
      </header>
      <Alert error={!round.isKept && words.notKept} />
      <NextStop round={round} customers={city.customers.length} />
      <LegMap city={city} round={round} />
      <Directions key={`${round.route.walk.startTime} ${round.next.stop}`} stage={round.next} />
      <div class="row even">
        <Button icon={Printer} onClick={() => print()}>
          {words.print}
        </Button>
        <Button icon={FileSpreadsheet} onClick={() => download(csvOf(city, round), city.name, ".csv")}>
          CSV
        </Button>
        <Button icon={RotateCcw} onClick={() => open("restart")}>
          {words.restart}
        </Button>
      </div>
      <section class="card stack">
        <h2>{words.stops}</h2>
        <label class="field inline">
          {words.start}
          <input
            type="datetime-local"
            value={localStamp(round.dateAt(0)).slice(0, 16)}
            onChange={({ currentTarget: { value } }) => value && round.setStart(new Date(value))}
          />
        </label>
        <StopList round={round} />
      </section>
      {dialog === "late" && <LateDialog city={city} round={round} onClose={close} />}
      {dialog === "restart" && (
        <Dialog title={words.restart} onClose={close}>
          <p class="muted">{words.restartHint}</p>
          <Alert error={restarting.error} />
          <Button kind="danger" busy={restarting.busy} onClick={() => restarting.run(restart)}>
            {words.restart}
          </Button>
        </Dialog>
      )}
    </div>
  );
}

/** The way to the next stop, with the lights as they are when the courier sets out on it. */
function LegMap({ city, round: { route, stages, next } }: { city: City; round: Round }) {
  const [map, setMap] = useState<CityMap>();
  const { from, to } = next;
  useEffect(() => map?.fit(route.visits.slice(from.step, to.step + 1)), [map, route, from, to]);
  const pins = stages.filter(({ stop }) => stop).map(({ to: at, stop, done }) => ({ at, label: `${stop}`, done }));
  const focus = [from.step, to.step] as const;
  return (
    <div class="card leg-map">
      <MapView
        city={city}
        scene={{ depot: city.depot, pins, route, focus, time: from.departure, robot: true }}
        onReady={setMap}
      />
    </div>
  );
}
