import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { inputUrl } from "../../api/cities";
import { type Input, isActive, type Job } from "../../api/jobs";
import type { LiveJob } from "../../api/liveJob";
import { useTour } from "../../api/useTour";
import type { CityMap } from "../../map/CityMap";
import { text } from "../../text/language";
import { Playback } from "../../tour/playback";
import type { Route, Visit } from "../../tour/route";
import { Choice } from "../../ui/Choice";
import { Convergence } from "../../ui/Convergence";
import { useTitle } from "../../ui/hooks";
import { Alert, Loading, Pending } from "../../ui/States";
import { Compare } from "./Compare";
import { PlayBar } from "./PlayBar";
import { Summary } from "./Summary";
import { LongestWaits, TimeSpent } from "./TimeSpent";
import { Timetable } from "./Timetable";
import { TourMap } from "./TourMap";

const TABS = ["time", "timetable", "compare"] as const;
const LONGEST_WAITS = 5;

export function TourPage({ live, job, input }: { live: LiveJob; job: Job; input: Input }) {
  const words = text().tour;
  const { city, route, error, retry } = useTour(inputUrl(live.id, input.number), input.bestTime);
  const [playback] = useState(() => new Playback());
  const [tab, setTab] = useState<(typeof TABS)[number]>("time");
  const [rival, setRival] = useState<Route>();
  const map = useRef<CityMap>();
  const waits = useMemo(() => route?.longestWaits(LONGEST_WAITS) ?? [], [route]);
  useEffect(() => route && playback.fit(route.end.arrival), [playback, route]);
  useEffect(() => () => playback.pause(), [playback]);
  useTitle(city?.name);

  if (!city) return <Pending error={error} retry={retry} />;

  const tours = live.history.value.filter((tour) => tour.input === input.number);
  const goTo = (visit: Visit) => {
    playback.pause();
    playback.seek(visit.arrival);
    map.current?.visit(visit);
    map.current?.canvas.scrollIntoView({ block: "nearest" });
  };
  return (
    <div class="stage with-play-bar">
      <TourMap
        city={city}
        route={route}
        rival={rival}
        waits={tab === "time" ? waits : []}
        playback={playback}
        map={map}
      />
      {route && <PlayBar route={route} playback={playback} />}
      <aside class="panel floating stack">
        <Summary live={live} city={city} input={input} />
        <Alert error={live.error.value ? text().job.reconnecting : (error ?? input.error)} />
        {!route &&
          (!isActive(job) && !input.bestTime ? (
            <p>{text().job.endedHint}</p>
          ) : (
            <Loading hint={text().job.noTourHint} />
          ))}
        {route && (
          <>
            <Choice
              label={words.view}
              hideLabel
              options={TABS}
              value={tab}
              nameOf={(name) => words.tabs[name]}
              onChange={setTab}
            />
            {tab === "time" && (
              <>
                <TimeSpent route={route} />
                {tours.length > 1 && <Convergence tours={tours} />}
                <LongestWaits waits={waits} onChoose={goTo} />
              </>
            )}
            {tab === "timetable" && <Timetable best={route} rival={rival} playback={playback} onChoose={goTo} />}
            {tab === "compare" && <Compare city={city} best={route} tours={tours} rival={rival} onChange={setRival} />}
          </>
        )}
      </aside>
    </div>
  );
}
