import { Link2Off } from "lucide-preact";
import { isDeadLink, requestJson } from "../http";
import type { Answer } from "../schema";
import { useInterval, useLoad, useTitle } from "../ui/hooks";
import { Alert, Blank, Pending } from "../ui/States";
import { dateOf, timeOf } from "./figures";
import { dayText } from "./words";

const POLL_MILLISECONDS = 30_000;
/** An expected time is no more exact than this many seconds. */
const EXPECTED_TO = 300;

type CustomerView = Answer<"CustomerView">;

/** What a customer's link shows. */
export function TrackingPage({ token }: { token: string }) {
  const words = dayText().tracking;
  const { value: view, error, retry } = useLoad(token, () => requestJson<CustomerView>(`api/tracking/${token}`));
  useInterval(POLL_MILLISECONDS, retry);
  useTitle(view && words.order(view.number));
  if (isDeadLink(error)) {
    return <Blank icon={Link2Off} title={words.dead} hint={words.deadHint} />;
  }
  if (!view) return <Pending error={error} retry={retry} />;
  const { state, time } = view;
  const isOver = state === "done" || state === "failed";
  return (
    <div class="page courier">
      <section class="card stack tracking" aria-live="polite">
        <span class="eyebrow name">{words.order(view.number)}</span>
        <h1>{state === "done" && view.isCollection ? words.collected : words.states[state]}</h1>
        {view.failure && <p>{dayText().failures[view.failure]}</p>}
        {time !== null && (
          <p>
            {!isOver && <span class="muted">{words.expected}</span>}
            <strong>{timeOf(isOver ? time : Math.ceil(time / EXPECTED_TO) * EXPECTED_TO)}</strong>
          </p>
        )}
        {state === "received" && <p class="muted">{words.noTime}</p>}
        <p>{dateOf(view.date)}</p>
        {time !== null && <small>{words.zone(view.timeZone)}</small>}
      </section>
      <Alert error={error} />
    </div>
  );
}
