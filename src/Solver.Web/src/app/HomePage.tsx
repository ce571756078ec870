import { FileSpreadsheet, MapPinned, Sparkles } from "lucide-preact";
import { Link, useLocation } from "wouter-preact";
import { getExamples, submitJob } from "../jobs/api";
import { JobList } from "../jobs/JobList";
import { NewJob } from "../jobs/submit/NewJob";
import { text } from "../text/language";
import { Button } from "../ui/Button";
import { useAction, useTitle } from "../ui/hooks";
import { Alert } from "../ui/States";
import { HeroCity } from "./HeroCity";

const EXAMPLE_SECONDS = 45;

export function HomePage() {
  const words = text().home;
  const [, navigate] = useLocation();
  const example = useAction();
  useTitle(undefined);
  const tryExample = async () => navigate(`/jobs/${(await submitJob([await getExamples()], EXAMPLE_SECONDS)).id}`);
  return (
    <div class="page home">
      <section class="hero">
        <div class="stack">
          <h1>
            {words.title} <em>{words.titleEnd}</em>
          </h1>
          <p>{words.lead}</p>
          <div class="row">
            <Button kind="primary" icon={Sparkles} busy={example.busy} onClick={() => example.run(tryExample)}>
              {words.example}
            </Button>
            <Link href="/import" class="button">
              <FileSpreadsheet />
              {text().sheet.title}
            </Link>
            <Link href="/plan" class="button">
              <MapPinned />
              {text().app.plan}
            </Link>
          </div>
          <Alert error={example.error} />
        </div>
        <HeroCity />
      </section>
      <NewJob />
      <JobList />
    </div>
  );
}
