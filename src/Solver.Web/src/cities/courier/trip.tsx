import { FileSpreadsheet, Printer } from "lucide-preact";
import { StopList } from "../../dispatch/courier/StopList";
import type { CourierControls, Trip, UseTrip } from "../../dispatch/kind";
import { remembered } from "../../dispatch/offline/remembered";
import { dispatchText } from "../../dispatch/words";
import { localStamp } from "../../text/format";
import { Button } from "../../ui/Button";
import { download } from "../../ui/download";
import { type City, type CityInfo, getBestWalk, type Walk } from "../api";
import { cityText } from "../words";
import { csvOf } from "./csv";
import { Directions } from "./Directions";
import { delayFormOf } from "./delay";
import { LegMap } from "./LegMap";
import { NextStop } from "./NextStop";
import { usePrintedSheet } from "./PrintedSheet";
import { stopRowsOf } from "./stopRows";
import { type Drive, useDrive } from "./useDrive";
import { stageName } from "./wording";

export async function loadCourier(url: string): Promise<UseTrip> {
  const [info, best] = await Promise.all([remembered<CityInfo>(`${url}/city`), remembered<Walk>(`${url}/walk`)]);
  const city = { ...info, url };
  return useCityTrip.bind(null, city, best);
}

/** A city's part of the courier app. */
function useCityTrip(city: City, best: Walk, { outbox, guard, restartButton }: CourierControls): Trip {
  const words = cityText().courier;
  const drive = useDrive(city, best, outbox);
  const { next, lastTicked } = drive;
  const stopCount = city.customers.length;
  usePrintedSheet(city, drive);

  return {
    title: city.name,
    deliveredCount: drive.delivered,
    stopCount,
    nextStop: <NextStop drive={drive} stopCount={stopCount} onTick={() => guard(() => drive.toggle(next))} />,
    lastReport: lastTicked && { label: words.ticked(stageName(lastTicked)), undo: () => drive.toggle(lastTicked) },
    map: <LegMap city={city} drive={drive} />,
    details: (
      <>
        <Directions key={`${drive.route.walk.startTime} ${next.stop}`} stage={next} />
        <div class="row even">
          <Button icon={Printer} onClick={() => print()}>
            {words.print}
          </Button>
          <Button icon={FileSpreadsheet} onClick={() => download(csvOf(city, drive), city.name, ".csv")}>
            CSV
          </Button>
          {restartButton}
        </div>
        <StopList look="stops" rows={stopRowsOf(drive)}>
          <StartField drive={drive} />
        </StopList>
      </>
    ),
    delay: delayFormOf(city, drive),
    restart: async () => drive.restart(await getBestWalk(city.url)),
  };
}

/** When the tour's second 0 is, to the minute. */
function StartField({ drive }: { drive: Drive }) {
  return (
    <label class="field inline">
      {dispatchText().courier.start}
      <input
        type="datetime-local"
        value={localStamp(drive.dateAt(0)).slice(0, 16)}
        onChange={({ currentTarget: { value } }) => value && drive.setStart(new Date(value))}
      />
    </label>
  );
}
