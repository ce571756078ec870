import { ArrowRight } from "lucide-preact";
import { Link } from "wouter-preact";
import type { Input } from "../jobs/api";
import { inputUrl } from "../jobs/api";
import { Convergence } from "../jobs/Convergence";
import type { LiveJob } from "../jobs/liveJob";
import { useHistory } from "../jobs/useHistory";
import { text } from "../text/language";
import { Pending } from "../ui/States";
import { MapView } from "./map/MapView";
import { pinsOf } from "./map/scene";
import { useTour } from "./useTour";

/** The chosen input's best tour and its progress, live. */
export function Preview({ live, input }: { live: LiveJob; input: Input }) {
  const { city, route, error, retry } = useTour(inputUrl(live.id, input.number), input.bestTime);
  const tours = useHistory(live, input);
  return (
    <>
      <header class="spread">
        <h2 class="name">{input.name}</h2>
        <Link href={`/jobs/${live.id}/inputs/${input.number}`} class="button">
          {text().job.openMap}
          <ArrowRight />
        </Link>
      </header>
      <div class="preview-map">
        {city ? (
          <MapView city={city} scene={{ depot: city.depot, pins: pinsOf(city, route), route, time: 0 }} />
        ) : (
          <Pending error={error} retry={retry} />
        )}
      </div>
      <Convergence tours={tours} />
    </>
  );
}
