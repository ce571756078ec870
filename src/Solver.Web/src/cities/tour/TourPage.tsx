import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { inputUrl } from "../../jobs/api";
import { Convergence } from "../../jobs/Convergence";
import type { InputProps } from "../../jobs/kind";
import { useHistory } from "../../jobs/useHistory";
import { jobText } from "../../jobs/words";
import { Choice } from "../../ui/Choice";
import { useTitle } from "../../ui/hooks";
import { Alert, Loading, Pending } from "../../ui/States";
import { useKept } from "../../ui/useKept";
import type { CityMap } from "../map/CityMap";
import { Playback } from "../route/playback";
import type { Visit } from "../route/route";
import { useTour } from "../useTour";
import { cityText } from "../words";
import { Compare } from "./Compare";
import { LongestWaits } from "./LongestWaits";
import { PlayBar } from "./PlayBar";
import { Summary } from "./Summary";
import { TimeSpent } from "./TimeSpent";
import { Timetable } from "./Timetable";
import { TourMap } from "./TourMap";
import { useRival } from "./useRival";

const TABS = ["time", "timetable", "compare"] as const;
const TOURS = ["bestTour", "otherTour"] as const;
const LONGEST_WAITS = 5;

export function TourPage({ live, input }: InputProps) {
  const words = cityText().tour;
  const url = inputUrl(live.id, input.number);
  const { city, route, error, retry } = useTour(url, input.bestTime);
  const tours = useHistory(live, input);
  const [playback] = useState(() => new Playback());
  const [tab, setTab] = useKept<(typeof TABS)[number]>(`tab of ${url}`, "time");
  const [rival, setRival] = useRival(url);
  const [listed, list] = useState<(typeof TOURS)[number]>("bestTour");
  // The robot, the pins and the play bar go with the tour that the timetable lists.
  const playsRival = tab === "timetable" && listed === "otherTour" && rival !== undefined;
  const played = playsRival ? rival : route;
  const map = useRef<CityMap>();
  const waits = useMemo(() => route?.longestWaits(LONGEST_WAITS) ?? [], [route]);
  useEffect(() => played && playback.fit(played.end.arrival), [playback, played]);
  useEffect(() => () => playback.pause(), [playback]);
  useTitle(city?.name);

  if (!city) return <Pending error={error} retry={retry} />;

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
        playsRival={playsRival}
        waits={tab === "time" ? waits : []}
        playback={playback}
        map={map}
      />
      {played && <PlayBar route={played} isRival={playsRival} playback={playback} />}
      <aside class="panel floating stack">
        <Summary live={live} city={city} input={input} />
        <Alert error={live.error.value ? jobText().job.reconnecting : (error ?? input.error)} />
        {!route &&
          (input.failure ? <p>{jobText().job.remedy[input.failure]}</p> : <Loading hint={jobText().job.noTourHint} />)}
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
                {tours.length > 1 && <Convergence finds={tours} />}
                <LongestWaits waits={waits} onChoose={goTo} />
              </>
            )}
            {tab === "timetable" && rival && (
              <Choice
                label={words.tabs.timetable}
                hideLabel
                options={TOURS}
                value={listed}
                nameOf={(name) => words[name]}
                onChange={list}
              />
            )}
            {tab === "timetable" && played && <Timetable route={played} playback={playback} onChoose={goTo} />}
            {tab === "compare" && <Compare city={city} best={route} tours={tours} rival={rival} onChange={setRival} />}
          </>
        )}
      </aside>
    </div>
  );
}
