import { ClipboardList, LoaderCircle, QrCode, Send, Settings2, Square, Undo2, WandSparkles } from "lucide-preact";
import { useState } from "preact/hooks";
import { Link } from "wouter-preact";
import { duration } from "../../text/format";
import { joined } from "../../text/joined";
import { Button, IconButton } from "../../ui/Button";
import { optimiseDay, stopOptimising } from "../api";
import { DispatchedTag } from "../DispatchedTag";
import { dateOf, say } from "../figures";
import { formText } from "../forms/words";
import { dayText } from "../words";
import { useDesk } from "./desk";
import { boardText } from "./words";

const SEARCH_SECONDS = [30, 120, 600];

/** The day's name, and what can be done with the day as a whole. */
export function BoardHead() {
  const words = boardText();
  const { id, board, isBusy, edit, change, run, open } = useDesk();
  const [time, setTime] = useState("");
  const { terms, isDispatched, undoable, optimisingFor } = board;
  const optimise = () => change(optimiseDay(id, board.planVersion, (!isDispatched && time) || undefined));
  return (
    <>
      <header class="job-head">
        <div>
          <DispatchedTag isDispatched={isDispatched} />
          <h1>{terms.name}</h1>
          <small>
            {joined(
              dateOf(terms.date),
              terms.timeZone,
              formText().terms.goals[terms.goal],
              terms.profile === null && words.estimates(terms.speed),
            )}
          </small>
        </div>
        <div class="row">
          <IconButton icon={Settings2} label={formText().terms.title} onClick={() => open({ kind: "settings" })} />
          <IconButton
            icon={Undo2}
            label={undoable ? `${words.undo}: ${say(undoable)}` : words.undo}
            disabled={!undoable || isBusy}
            onClick={() => run(() => edit({ kind: "undo" }))}
          />
          <Link href={`/days/${id}/record`} class="button">
            <ClipboardList />
            {dayText().record.title}
          </Link>
          {!isDispatched && (
            <select aria-label={words.searchTime} value={time} onChange={(event) => setTime(event.currentTarget.value)}>
              <option value="">{words.usualTime}</option>
              {SEARCH_SECONDS.map((seconds) => (
                <option key={seconds} value={`${seconds}s`}>
                  {duration(seconds)}
                </option>
              ))}
            </select>
          )}
          <Button icon={WandSparkles} busy={isBusy} onClick={() => run(optimise)}>
            {isDispatched ? words.optimiseRest : words.optimise}
          </Button>
          {isDispatched ? (
            <Button icon={QrCode} onClick={() => open({ kind: "links" })}>
              {words.dispatch.links}
            </Button>
          ) : (
            <Button kind="primary" icon={Send} disabled={isBusy} onClick={() => open({ kind: "dispatch" })}>
              {words.dispatch.title}
            </Button>
          )}
        </div>
      </header>
      {optimisingFor !== null && (
        <div class="note spread wrapping" role="status">
          <span class="row">
            <LoaderCircle class="spin" />
            {optimisingFor > 0 ? words.optimising(duration(Math.ceil(optimisingFor))) : words.finishingSearch}
          </span>
          <Button icon={Square} onClick={() => run(() => change(stopOptimising(id)))}>
            {words.stop}
          </Button>
        </div>
      )}
    </>
  );
}
