import { useEffect } from "preact/hooks";
import { Route, Switch, useLocation, useRoute } from "wouter-preact";
import { inputUrl, sharedUrl } from "./api/cities";
import { signedOut } from "./api/http";
import { readSession } from "./api/session";
import { CourierPage } from "./pages/courier/CourierPage";
import { HomePage } from "./pages/home/HomePage";
import { InputPage } from "./pages/InputPage";
import { ImportPage } from "./pages/import/ImportPage";
import { JobPage } from "./pages/job/JobPage";
import { PlanPage } from "./pages/plan/PlanPage";
import { SignInPage } from "./pages/SignInPage";
import { WorkersPage } from "./pages/WorkersPage";
import { useLoad } from "./ui/hooks";
import { NotFound } from "./ui/States";
import { TopBar } from "./ui/TopBar";

export function App() {
  const [path] = useLocation();
  const [isGuest, guest] = useRoute("/courier/:token");
  useLoad("session", readSession);
  useEffect(() => {
    if (path) scrollTo(0, 0);
  }, [path]);
  return (
    <>
      <TopBar isGuest={isGuest} />
      <main key={path}>
        {isGuest ? <CourierPage url={sharedUrl(guest.token)} /> : signedOut.value ? <SignInPage /> : <Pages />}
      </main>
    </>
  );
}

function Pages() {
  return (
    <Switch>
      <Route path="/" component={HomePage} />
      <Route path="/import" component={ImportPage} />
      <Route path="/plan" component={PlanPage} />
      <Route path="/workers" component={WorkersPage} />
      <Route path="/jobs/:job">{({ job }) => <JobPage id={job} />}</Route>
      <Route path="/jobs/:job/inputs/:input">{({ job, input }) => <InputPage id={job} number={Number(input)} />}</Route>
      <Route path="/jobs/:job/inputs/:input/courier">
        {({ job, input }) => <CourierPage url={inputUrl(job, input)} mapPage={`/jobs/${job}/inputs/${input}`} />}
      </Route>
      <Route component={NotFound} />
    </Switch>
  );
}
