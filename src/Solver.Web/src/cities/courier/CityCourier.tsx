import { FileSpreadsheet, Printer, RotateCcw } from "lucide-preact";
import { useEffect, useState } from "preact/hooks";
import { CourierHead } from "../../dispatch/courier/CourierHead";
import { LastReport } from "../../dispatch/courier/LastReport";
import { PlainHttpNote } from "../../dispatch/courier/PlainHttpNote";
import { RestartDialog } from "../../dispatch/courier/RestartDialog";
import { useSettling } from "../../dispatch/courier/taps";
import type { Outbox } from "../../dispatch/offline/outbox";
import { localStamp } from "../../text/format";
import { text } from "../../text/language";
import { Button } from "../../ui/Button";
import { download } from "../../ui/download";
import { type City, getBestWalk, type Walk } from "../api";
import type { CityMap } from "../map/CityMap";
import { MapView } from "../map/MapView";
import { csvOf } from "./csv";
import { LateDialog } from "./LateDialog";
import { Directions, NextStop } from "./NextStop";
import { usePrintedSheet } from "./PrintedSheet";
import { StopList } from "./StopList";
import { type Round, useRound } from "./useDrive";
import { stageName } from "./wording";

interface Props {
  city: City;
  best: Walk;
  outbox: Outbox;
  mapPage: string | undefined;
}

/** The courier's view of a tour through a grid. */
export function CityCourier({ city, best, outbox, mapPage }: Props) {
  const words = text().courier;
  const round = useRound(city, best, outbox);
  const [dialog, open] = useState<"late" | "restart">();
  const close = () => open(undefined);
  const { pageClass, guard } = useSettling();
  const { lastTicked } = round;
  usePrintedSheet(city, round);

  return (
    <div class={pageClass}>
      <CourierHead
        title={city.name}
        delivered={round.delivered}
        stops={city.customers.length}
        outbox={outbox}
        mapPage={mapPage}
        onLate={() => open("late")}
      />
      <NextStop round={round} customers={city.customers.length} onTick={() => guard(() => round.toggle(round.next))} />
      {lastTicked && (
        <LastReport label={words.ticked(stageName(lastTicked))} onUndo={() => guard(() => round.toggle(lastTicked))} />
      )}
      {!mapPage && <PlainHttpNote />}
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
        <RestartDialog restart={async () => round.restart(await getBestWalk(city.url))} onClose={close} />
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
