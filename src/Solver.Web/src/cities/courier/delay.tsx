import type { DelayForm } from "../../dispatch/kind";
import { localStamp } from "../../text/format";
import { type City, replan } from "../api";
import { CrossingFields, crossingIn } from "../CrossingFields";
import { cityText } from "../words";
import type { Drive } from "./useDrive";

/** A city's delay asks the server for a new walk, so it needs a signal. Its times are seconds of the tour. */
export function delayFormOf(city: City, drive: Drive): DelayForm {
  return {
    hint: cityText().courier.lateHint,
    placeFields: (
      <div class="fields">
        <CrossingFields city={city} initial={drive.last} />
      </div>
    ),
    timeField: { type: "datetime-local", step: 1, min: localStamp(drive.dateAt(0)) },
    soonest: () => {
      const planned = drive.dateAt(drive.last.departure).getTime();
      return localStamp(new Date(Math.max(Date.now(), planned)));
    },
    parseTime: (typed) => Math.round((new Date(typed).getTime() - drive.start) / 1000),
    report: async (place, time) => {
      const walk = await replan(city.url, crossingIn(place), time, drive.waiting);
      drive.follow(walk);
    },
  };
}
