import { MapPin } from "lucide-preact";
import { useState } from "preact/hooks";
import { GlobeView } from "../../globe/GlobeView";
import { globeText } from "../../globe/words";
import type { Coordinates } from "../../stops";
import { joined } from "../../text/joined";
import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import { useAction } from "../../ui/hooks";
import { Alert } from "../../ui/States";
import { decidePlace, type SheetPreview, type StopPlace } from "../api";
import { formatPoint, parsePoint } from "./typedPoint";
import { placeText } from "./words";

interface Props {
  place: StopPlace;
  preview: SheetPreview;
  onDecided: () => void;
  onClose: () => void;
}

/** Lets the user put a stop where it is: by dragging its pin, by a click, or by typing its coordinates. */
export function PinDialog({ place, preview, onDecided, onClose }: Props) {
  const words = placeText();
  const others = preview.places.flatMap(({ location, row, name }) =>
    location && row !== place.row ? { at: location, label: `${row}`, name, look: "planned" } : [],
  );
  const candidates = place.candidates.map(({ location, label }) => ({
    at: location,
    label: "?",
    name: label,
    look: "tight",
  }));

  // The pin has to begin somewhere, but that counts only if it is the stop's own place: nothing is guessed.
  const beginning = place.location ?? candidates[0]?.at ?? others[0]?.at ?? { latitude: 0, longitude: 0 };
  const [typed, setTyped] = useState(place.location ? formatPoint(place.location) : "");
  const chosen = parsePoint(typed);
  const saving = useAction(typed);
  const save = async (location: Coordinates) => {
    await decidePlace(place.key, { action: "move", location });
    onDecided();
    onClose();
  };
  return (
    <Dialog title={words.where(place.name)} onClose={onClose}>
      <p class="muted">{joined(place.address, words.dragHint)}</p>
      <div class="preview-map pin-map">
        <GlobeView
          scene={{ depot: null, pins: [...others, ...candidates], lines: [], movable: chosen ?? beginning }}
          tiles={preview.tiles}
          notes={[globeText().roadCredit]}
          onMove={(to) => setTyped(formatPoint(to))}
        />
      </div>
      <form
        class="stack"
        onSubmit={(event) => {
          event.preventDefault();
          if (chosen) saving.run(() => save(chosen));
        }}
      >
        <label class="field">
          {words.coordinates}
          <input
            value={typed}
            placeholder="50.0123, 10.0456"
            aria-invalid={typed !== "" && !chosen}
            onInput={({ currentTarget: { value } }) => setTyped(value)}
          />
        </label>
        <Alert error={saving.error} />
        <Button kind="primary" icon={MapPin} busy={saving.busy} disabled={!chosen}>
          {words.putHere}
        </Button>
      </form>
    </Dialog>
  );
}
