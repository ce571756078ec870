import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { Route, Switch, useLocation, useRoute } from "wouter-preact";
import { inputUrl, sharedUrl } from "./api/cities";
import { signedOut } from "./api/http";
import { readSession, standsInForGuarded } from "./api/session";
import { CourierPage } from "./pages/courier/CourierPage";
import { HomePage } from "./pages/home/HomePage";
import { InputPage } from "./pages/InputPage";
import { ImportPage } from "./pages/import/ImportPage";
import { JobPage } from "./pages/job/JobPage";
import { PlanPage } from "./pages/plan/PlanPage";
import { SignInPage } from "./pages/SignInPage";
import { WorkersPage } from "./pages/WorkersPage";
import { useLoad } from "./ui/hooks";
import { LeaveDialog } from "./ui/LeaveDialog";
import { NotFound } from "./ui/States";
import { TopBar } from "./ui/TopBar";

export function App() {
  const [path] = useLocation();
  const [isGuest, guest] = useRoute("/courier/:token");
  const session = useLoad("session", readSession);
  // Another tab may have signed in or out meanwhile.
  useEffect(() => {
    const onVisibilityChange = () => document.hidden || isGuest || session.retry();
    document.addEventListener("visibilitychange", onVisibilityChange);
    return () => document.removeEventListener("visibilitychange", onVisibilityChange);
  });
  useEffect(() => {
    if (path) scrollTo(0, 0);
  }, [path]);
  return (
    <>
      <TopBar isGuest={isGuest} />
      <main key={path}>{isGuest ? <CourierPage url={sharedUrl(guest.token)} /> : <Pages />}</main>
      <LeaveDialog />
    </>
  );
}

function Pages() {
  const isSignedOut = signedOut.value;
  const guarded = (page: VNode) => (isSignedOut ? <SignInPage /> : page);
  return (
    <Switch>
      <Route path="/">{guarded(<HomePage />)}</Route>
      <Route path="/import">{guarded(<ImportPage />)}</Route>
      <Route path="/plan">{guarded(<PlanPage />)}</Route>
      <Route path="/workers">{guarded(<WorkersPage />)}</Route>
      <Route path="/jobs/:job">{({ job }) => guarded(<JobPage id={job} />)}</Route>
      <Route path="/jobs/:job/inputs/:input">
        {({ job, input }) => guarded(<InputPage id={job} number={Number(input)} />)}
      </Route>
      <Route path="/jobs/:job/inputs/:input/courier">
        {({ job, input }) =>
          guarded(<CourierPage url={inputUrl(job, input)} mapPage={`/jobs/${job}/inputs/${input}`} />)
        }
      </Route>
      <Route>{standsInForGuarded ? <SignInPage onSignedIn={() => location.reload()} /> : <NotFound />}</Route>
    </Switch>
  );
}
