import { Undo2, X } from "lucide-preact";
import { joined } from "../../text/joined";
import { text } from "../../text/language";
import { Button, IconButton } from "../../ui/Button";
import { Alert } from "../../ui/States";
import type { Effect } from "../api";
import { say } from "../figures";
import { footnote, useDesk } from "./desk";
import { describe, differencesOf } from "./findings";
import { boardText } from "./words";

const MOST_BREAKS_SHOWN = 3;

/** What the last edit has cost and broken, or what a drag would. */
export function Footnote() {
  const desk = useDesk();
  const { effect, error, isPreview } = footnote.value;
  // Another dispatcher's edit may have come on top of it.
  const canUndo = effect && desk.board.undoable?.text === effect.summary.text;
  return (
    <div class={isPreview ? "footnote while-dragging" : "footnote"} role="status">
      {!!(effect ?? error) && (
        <div class="floating spread">
          {effect && (
            <div>
              {!isPreview && <b class="name">{say(effect.summary)}</b>}
              <EffectView effect={effect} />
            </div>
          )}
          <Alert error={error} />
          {!isPreview && (
            <span class="row">
              {canUndo && (
                <Button icon={Undo2} disabled={desk.isBusy} onClick={() => desk.run(() => desk.edit({ kind: "undo" }))}>
                  {boardText().undo}
                </Button>
              )}
              <IconButton
                icon={X}
                label={text().app.close}
                onClick={() => {
                  footnote.value = {};
                }}
              />
            </span>
          )}
        </div>
      )}
    </div>
  );
}

export function EffectView({ effect }: { effect: Effect }) {
  const words = boardText().effect;
  const desk = useDesk();
  const { breaks, mends } = effect;
  const shown = breaks.slice(0, MOST_BREAKS_SHOWN).map((finding) => describe(finding, desk));
  return (
    <>
      <small>
        {joined(
          differencesOf(effect, desk),
          breaks.length === 0 && words.breaksNothing,
          mends > 0 && words.mends(mends),
        )}
      </small>
      {shown.map(({ subject, text: broken }) => (
        <small key={subject + broken} class="bad name">{`${subject}: ${broken}`}</small>
      ))}
      {breaks.length > shown.length && <small class="bad">{`+${breaks.length - shown.length}`}</small>}
    </>
  );
}
