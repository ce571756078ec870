import { ArrowLeft, FileSpreadsheet, Share2, Smartphone } from "lucide-preact";
import { useState } from "preact/hooks";
import { Link } from "wouter-preact";
import { LinkDialog } from "../../access/LinkDialog";
import { accessText } from "../../access/words";
import { ProgressLine } from "../../dispatch/ProgressLine";
import { dispatchText } from "../../dispatch/words";
import { inputUrl, solutionUrl } from "../../jobs/api";
import { InputBadge } from "../../jobs/Badge";
import type { InputProps } from "../../jobs/kind";
import { jobText } from "../../jobs/words";
import { Button } from "../../ui/Button";
import { DownloadLink } from "../../ui/DownloadLink";
import { useAction, useTitle } from "../../ui/hooks";
import { Alert, Loading, Pending } from "../../ui/States";
import { PlanMap } from "../plan/PlanMap";
import { PlanNotes } from "../plan/PlanNotes";
import { downloadPlan } from "../plan/planSheet";
import { usePlan } from "../plan/usePlan";
import { roundText } from "../words";
import { Attention } from "./Attention";
import { RoundFigures } from "./RoundFigures";
import { RoundRecord } from "./RoundRecord";
import { Timeline } from "./Timeline";

/** A round as its dispatcher sees it. */
export function RoundPage({ live, input }: InputProps) {
  const words = roundText().round;
  const url = inputUrl(live.id, input.number);
  const { plan, view, error, retry, refresh } = usePlan(url, input.bestTime);
  const [showsLink, setShowsLink] = useState(false);
  const exporting = useAction();
  useTitle(plan?.title);
  if (!plan) {
    const failure = error ?? input.error;
    return failure ? <Pending error={failure} retry={retry} /> : <Loading hint={jobText().job.noTourHint} />;
  }

  return (
    <div class="page job">
      <header class="job-head">
        <div class="titled">
          <Link href={`/jobs/${live.id}`} class="icon-button" aria-label={jobText().job.back}>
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
            {dispatchText().courier.title}
          </Link>
          <Button icon={FileSpreadsheet} busy={exporting.busy} onClick={() => exporting.run(() => downloadPlan(plan))}>
            {words.export}
          </Button>
          <DownloadLink
            url={solutionUrl(live.id, input.number)}
            fileName={input.outputName}
            class="button"
            label={roundText().round.solution}
          >
            JSON
          </DownloadLink>
          <Button kind="primary" icon={Share2} onClick={() => setShowsLink(true)}>
            {accessText().link.title}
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
      {showsLink && <LinkDialog url={url} onClose={() => setShowsLink(false)} />}
    </div>
  );
}
