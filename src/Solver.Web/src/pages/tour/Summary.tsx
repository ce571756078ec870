import { ArrowLeft, Share2, Smartphone } from "lucide-preact";
import { useState } from "preact/hooks";
import { Link } from "wouter-preact";
import type { City } from "../../api/cities";
import { gainOf, type Input, tourUrl } from "../../api/jobs";
import type { LiveJob } from "../../api/liveJob";
import { useProgress } from "../../api/progress";
import { dayAndMinute, duration, percent, seconds } from "../../text/format";
import { text } from "../../text/language";
import { InputBadge } from "../../ui/Badge";
import { IconButton } from "../../ui/Button";
import { DownloadLink } from "../../ui/DownloadLink";
import { ProgressLine } from "../../ui/ProgressLine";
import { ShareDialog } from "../../ui/ShareDialog";

export function Summary({ live, city, input }: { live: LiveJob; city: City; input: Input }) {
  const words = text().tour;
  const [isSharing, setSharing] = useState(false);
  const { bestTime, lowerBound } = input;
  const gain = gainOf(input);
  const progress = useProgress(city.url, bestTime);
  return (
    <>
      <header class="titled">
        <Link href={`/jobs/${live.id}`} class="icon-button" aria-label={words.back}>
          <ArrowLeft />
        </Link>
        <div>
          <h1 class="name">{city.name}</h1>
          <small>
            {city.rows} × {city.columns} · {text().unit.customers(city.customers.length)}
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
              {words.courier}
            </Link>
            <IconButton icon={Share2} label={words.share} onClick={() => setSharing(true)} />
            <DownloadLink
              class="icon-button"
              url={tourUrl(live.id, input.number)}
              fileName={input.outputName}
              label={words.output}
            />
          </div>
        </>
      )}
      {isSharing && <ShareDialog url={city.url} onClose={() => setSharing(false)} />}
    </>
  );
}
