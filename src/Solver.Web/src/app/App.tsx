import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { Route, Switch, useLocation } from "wouter-preact";
import { linkUrl } from "../access/links";
import { SignInPage } from "../access/SignInPage";
import { readSession, standsInForGuarded } from "../access/session";
import { TrackingPage } from "../days/TrackingPage";
import { CourierPage } from "../dispatch/courier/CourierPage";
import { signedOut } from "../http";
import { inputUrl } from "../jobs/api";
import { InputPage } from "../jobs/InputPage";
import { JobPage } from "../jobs/page/JobPage";
import { WorkersPage } from "../jobs/workers/WorkersPage";
import { KIND_PAGES, kindOf } from "../kinds";
import { useLoad } from "../ui/hooks";
import { LeaveDialog } from "../ui/LeaveDialog";
import { NotFound, Pending } from "../ui/States";
import { HomePage } from "./HomePage";
import { TopBar } from "./TopBar";

/** The pages that links open. They need no key. */
const GUEST_PATH = /^\/(courier|track)\//;

export function App() {
  const [path] = useLocation();
  const isGuest = GUEST_PATH.test(path);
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
      <main key={path}>
        <Pages />
      </main>
      <LeaveDialog />
    </>
  );
}

// A dispatcher's and a driver's pages are loaded when they are first wanted, which spares everyone else their weight.

function Driving({ token }: { token: string }) {
  const { value, error } = useLoad("page", () => import("../days/phone/VanPage"));
  return value ? <value.VanPage token={token} /> : <Pending error={error} retry={() => location.reload()} />;
}

function Dispatching() {
  const { value, error } = useLoad("pages", () => import("../days/DispatcherPages"));
  return value ? <value.DispatcherPages /> : <Pending error={error} retry={() => location.reload()} />;
}

function Pages() {
  const isSignedOut = signedOut.value;
  const guarded = (page: VNode) => (isSignedOut ? <SignInPage /> : page);
  return (
    <Switch>
      <Route path="/courier/:token">{({ token }) => <CourierPage kindOf={kindOf} url={linkUrl(token)} />}</Route>
      <Route path="/courier/van/:token">{({ token }) => <Driving token={token} />}</Route>
      <Route path="/track/:token">{({ token }) => <TrackingPage token={token} />}</Route>
      <Route path="/days/*?">{guarded(<Dispatching />)}</Route>
      <Route path="/">{guarded(<HomePage />)}</Route>
      {KIND_PAGES.map(({ path, Page }) => (
        <Route key={path} path={path}>
          {guarded(<Page />)}
        </Route>
      ))}
      <Route path="/workers">{guarded(<WorkersPage />)}</Route>
      <Route path="/jobs/:job">{({ job }) => guarded(<JobPage id={job} kindOf={kindOf} />)}</Route>
      <Route path="/jobs/:job/inputs/:input">
        {({ job, input }) => guarded(<InputPage id={job} number={Number(input)} kindOf={kindOf} />)}
      </Route>
      <Route path="/jobs/:job/inputs/:input/courier">
        {({ job, input }) =>
          guarded(<CourierPage kindOf={kindOf} url={inputUrl(job, input)} mapPage={`/jobs/${job}/inputs/${input}`} />)
        }
      </Route>
      <Route>{standsInForGuarded ? <SignInPage onSignedIn={() => location.reload()} /> : <NotFound />}</Route>
    </Switch>
  );
}
