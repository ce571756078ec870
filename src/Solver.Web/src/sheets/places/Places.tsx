import { Ban, Check, MapPin, Undo2 } from "lucide-preact";
import { globeText } from "../../globe/words";
import { translate } from "../../text/messages";
import { Button } from "../../ui/Button";
import { useAction } from "../../ui/hooks";
import { Alert } from "../../ui/States";
import { decidePlace, type PlaceDecision, type SheetPreview, type StopPlace } from "../api";
import { importText } from "../words";
import { placeText } from "./words";

/** More come into view as these are settled. */
const MOST_QUESTIONS = 50;

interface Props {
  preview: SheetPreview;
  /** While this is not so, the lists may be out of date, and a second tap could hit the row that has moved up. */
  isCurrent: boolean;
  onDecided: () => void;
  onPin: (place: StopPlace) => void;
}

/** The stops that the user must place or skip, and those that have been, with a way back. */
export function Places({ preview: { places, pending }, isCurrent, onDecided, onPin }: Props) {
  const words = placeText();
  const deciding = useAction();
  const open = places.filter(({ trouble }) => trouble);
  const decided = places.filter(({ state }) => state === "corrected" || state === "skipped");
  if (open.length + decided.length === 0) return null;

  const isBusy = deciding.busy || (!isCurrent && !pending);
  const decide = ({ key }: StopPlace, decision: PlaceDecision) =>
    deciding.run(() => decidePlace(key, decision).then(onDecided));
  const nameOf = ({ row, name }: StopPlace) => `${importText().sheet.row(row)} · ${name}`;
  return (
    <section class="card stack places" aria-label={words.title}>
      <h2>{open.length > 0 ? words.toPlace(open.length) : words.title}</h2>
      <Alert error={deciding.error} />
      {open.slice(0, MOST_QUESTIONS).map((place) => (
        <fieldset key={place.row} class="question" disabled={isBusy}>
          <legend>{nameOf(place)}</legend>
          <p>{place.trouble && translate(place.trouble.text, place.trouble)}</p>
          {place.state === "doubtful" &&
            place.candidates.map(({ label, location }) => (
              <Button
                key={JSON.stringify(location)}
                icon={Check}
                onClick={() => decide(place, { action: "move", location })}
              >
                {label}
              </Button>
            ))}
          <div class="row">
            <Button icon={MapPin} onClick={() => onPin(place)}>
              {words.pin}
            </Button>
            <Button kind="quiet" icon={Ban} onClick={() => decide(place, { action: "skip" })}>
              {words.skip}
            </Button>
            {place.state !== "doubtful" && (
              <Button kind="quiet" icon={Undo2} onClick={() => decide(place, { action: "forget" })}>
                {words.lookAgain}
              </Button>
            )}
          </div>
        </fieldset>
      ))}
      {open.length > MOST_QUESTIONS && <p class="muted">{importText().sheet.more(open.length - MOST_QUESTIONS)}</p>}
      {decided.length > 0 && (
        <ul class="decided">
          {decided.map((place) => (
            <li key={place.row} class="spread">
              <span>
                <b>{nameOf(place)}</b> {place.state === "skipped" ? words.skipped : words.corrected}
              </span>
              <Button kind="quiet" icon={Undo2} disabled={isBusy} onClick={() => decide(place, { action: "forget" })}>
                {words.undo}
              </Button>
            </li>
          ))}
        </ul>
      )}
      <small>
        {words.remembered} {globeText().roadCredit}
      </small>
    </section>
  );
}
