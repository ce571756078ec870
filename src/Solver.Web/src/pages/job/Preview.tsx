import { ArrowRight } from "lucide-preact";
import { Link } from "wouter-preact";
import { inputUrl } from "../../api/cities";
import type { Input } from "../../api/jobs";
import type { LiveJob } from "../../api/liveJob";
import { useHistory } from "../../api/useHistory";
import { useTour } from "../../api/useTour";
import { MapView } from "../../map/MapView";
import { pinsOf } from "../../map/scene";
import { text } from "../../text/language";
import { Convergence } from "../../ui/Convergence";
import { Pending } from "../../ui/States";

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
