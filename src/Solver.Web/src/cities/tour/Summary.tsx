import { ArrowLeft, Share2, Smartphone } from "lucide-preact";
import { useState } from "preact/hooks";
import { Link } from "wouter-preact";
import { LinkDialog } from "../../access/LinkDialog";
import { ProgressLine } from "../../dispatch/ProgressLine";
import { useProgress } from "../../dispatch/useProgress";
import { dispatchText } from "../../dispatch/words";
import { gainOf, type Input, solutionUrl } from "../../jobs/api";
import { InputBadge } from "../../jobs/Badge";
import type { LiveJob } from "../../jobs/liveJob";
import { jobText } from "../../jobs/words";
import { dayAndMinute, duration, percent, seconds } from "../../text/format";
import { IconButton } from "../../ui/Button";
import { DownloadLink } from "../../ui/DownloadLink";
import type { City } from "../api";
import { cityText } from "../words";

export function Summary({ live, city, input }: { live: LiveJob; city: City; input: Input }) {
  const words = cityText().tour;
  const [showsLink, setShowsLink] = useState(false);
  const { bestTime, lowerBound } = input;
  const gain = gainOf(input);
  const progress = useProgress(city.url, bestTime);
  return (
    <>
      <header class="titled">
        <Link href={`/jobs/${live.id}`} class="icon-button" aria-label={jobText().job.back}>
          <ArrowLeft />
        </Link>
        <div>
          <h1 class="name">{city.name}</h1>
          <small>
            {city.rows} × {city.columns} · {cityText().city.customers(city.customers.length)}
          </small>
        </div>
        <InputBadge input={input} />
      </header>
      {bestTime !== null && (
        <>
          <div class="result">
            <p>
              <strong key={bestTime} class="fresh">
                {seconds(bestTime)}
              </strong>
              <span class="muted">{duration(bestTime)}</span>
            </p>
            {!!gain && <small class="gain">{words.faster(percent(gain))}</small>}
            {!!lowerBound && !input.proven && <small>{words.bound(seconds(lowerBound))}</small>}
          </div>
          <ProgressLine
            view={progress.value}
            stops={city.customers.length}
            format={(time) => dayAndMinute(new Date(time * 1000))}
          />
          <div class="row tour-actions">
            <Link href={`/jobs/${live.id}/inputs/${input.number}/courier`} class="button primary">
              <Smartphone />
              {dispatchText().courier.title}
            </Link>
            <IconButton icon={Share2} label={words.link} onClick={() => setShowsLink(true)} />
            <DownloadLink
              class="icon-button"
              url={solutionUrl(live.id, input.number)}
              fileName={input.outputName}
              label={words.output}
            />
          </div>
        </>
      )}
      {showsLink && <LinkDialog url={city.url} onClose={() => setShowsLink(false)} />}
    </>
  );
}
