import { Sparkles } from "lucide-preact";
import { Link, useLocation } from "wouter-preact";
import { isReadOnly } from "../access/session";
import { accessText } from "../access/words";
import { DispatchingDoor } from "../days/DispatchingDoor";
import { getExamples } from "../jobs/api";
import { JobList } from "../jobs/list/JobList";
import { NewJob } from "../jobs/submit/NewJob";
import { submitJob } from "../jobs/submit/upload";
import { KIND_PAGES, KINDS } from "../kinds";
import { Button } from "../ui/Button";
import { useAction, useTitle } from "../ui/hooks";
import { Alert, Note } from "../ui/States";
import { HeroCity } from "./HeroCity";
import { appText } from "./words";

const EXAMPLE_SECONDS = 45;

export function HomePage() {
  const words = appText().home;
  const [, navigate] = useLocation();
  const example = useAction();
  useTitle(undefined);
  const tryExample = async () => {
    const examples = await getExamples();
    const { id } = await submitJob([examples], EXAMPLE_SECONDS);
    navigate(`/jobs/${id}`);
  };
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
            {KIND_PAGES.map(({ path, icon: Icon, title }) => (
              <Link key={path} href={path} class="button">
                <Icon />
                {title()}
              </Link>
            ))}
          </div>
          <Alert error={example.error} />
        </div>
        <HeroCity />
      </section>
      <DispatchingDoor />
      {isReadOnly.value ? <Note>{accessText().session.readOnly}</Note> : <NewJob kinds={KINDS} />}
      <JobList />
    </div>
  );
}
