import { ArrowLeft, FileSpreadsheet, Share2, Smartphone } from "lucide-preact";
import { useState } from "preact/hooks";
import { Link } from "wouter-preact";
import { inputUrl } from "../../api/cities";
import { type Input, tourUrl } from "../../api/jobs";
import type { LiveJob } from "../../api/liveJob";
import { PlanMap } from "../../round/PlanMap";
import { PlanNotes } from "../../round/PlanNotes";
import { downloadPlan } from "../../round/planSheet";
import { usePlan } from "../../round/usePlan";
import { text } from "../../text/language";
import { InputBadge } from "../../ui/Badge";
import { Button } from "../../ui/Button";
import { DownloadLink } from "../../ui/DownloadLink";
import { useAction, useTitle } from "../../ui/hooks";
import { ProgressLine } from "../../ui/ProgressLine";
import { ShareDialog } from "../../ui/ShareDialog";
import { Alert, Loading, Pending } from "../../ui/States";
import { Attention } from "./Attention";
import { RoundFigures } from "./RoundFigures";
import { RoundRecord } from "./RoundRecord";
import { Timeline } from "./Timeline";

/** A round as its dispatcher sees it. */
export function RoundPage({ live, input }: { live: LiveJob; input: Input }) {
  const words = text().round;
  const url = inputUrl(live.id, input.number);
  const { plan, view, error, retry, refresh } = usePlan(url, input.bestTime);
  const [isSharing, setSharing] = useState(false);
  const exporting = useAction();
  useTitle(plan?.title);
  if (!plan) {
    const failure = error ?? input.error;
    return failure ? <Pending error={failure} retry={retry} /> : <Loading hint={text().job.noTourHint} />;
  }

  return (
    <div class="page job">
      <header class="job-head">
        <div class="titled">
          <Link href={`/jobs/${live.id}`} class="icon-button" aria-label={text().tour.back}>
            <ArrowLeft />
          </Link>
          <div>
            <div class="row">
              <InputBadge input={input} />
              <span class="muted name">{input.name}</span>
            </div>
            <h1>{plan.title}</h1>
          </div>
        </div>
        <div class="row">
          <Link href={`/jobs/${live.id}/inputs/${input.number}/courier`} class="button">
            <Smartphone />
            {text().tour.courier}
          </Link>
          <Button icon={FileSpreadsheet} busy={exporting.busy} onClick={() => exporting.run(() => downloadPlan(plan))}>
            {words.export}
          </Button>
          <DownloadLink
            url={tourUrl(live.id, input.number)}
            fileName={input.outputName}
            class="button"
            label={text().job.solution}
          >
            JSON
          </DownloadLink>
          <Button kind="primary" icon={Share2} onClick={() => setSharing(true)}>
            {text().share.title}
          </Button>
        </div>
      </header>
      <Alert error={exporting.error ?? error} />
      <PlanNotes plan={plan} />
      <RoundFigures plan={plan} />
      <div class={plan.hasMap ? "round-body with-map" : "round-body"}>
        <div class="stack">
          {view?.updatedAt && (
            <section class="card">
              <ProgressLine view={view} stops={plan.loaded} format={(time) => plan.clock.format(time)} />
            </section>
          )}
          {plan.hasMap && (
            <section class="card round-map">
              <PlanMap plan={plan} />
            </section>
          )}
          <Attention plan={plan} />
          {view?.updatedAt && <RoundRecord url={url} plan={plan} view={view} onChange={refresh} />}
        </div>
        <Timeline plan={plan} />
      </div>
      {isSharing && <ShareDialog url={url} onClose={() => setSharing(false)} />}
    </div>
  );
}
