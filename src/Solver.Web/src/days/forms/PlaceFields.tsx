import { MapPin, Search } from "lucide-preact";
import { useState } from "preact/hooks";
import { GlobeView } from "../../globe/GlobeView";
import { globeText } from "../../globe/words";
import { formatPoint, parsePoint } from "../../sheets/places/typedPoint";
import type { Coordinates } from "../../stops";
import { Button } from "../../ui/Button";
import { useAction } from "../../ui/hooks";
import { Alert } from "../../ui/States";
import { type AddressAnswer, type DayServices, lookUpAddress } from "../api";
import type { Site } from "../model";
import { formText } from "./words";

/** What a form needs to place something. */
export interface Surroundings {
  readonly services: DayServices | undefined;
  /** The day's other places, by which a user finds the way on a map without streets. */
  readonly landmarks: readonly Site[];
}

interface Props {
  name: string;
  initial: Site | null | undefined;
  surroundings: Surroundings;
}

/** An address, and its coordinates: typed, found by the geocoder, or picked on the map. Nothing is guessed. */
export function PlaceFields({ name, initial, surroundings: { services, landmarks } }: Props) {
  const words = formText().place;
  const [address, setAddress] = useState(initial?.address ?? "");
  const [point, setPoint] = useState(initial ? formatPoint(initial.location) : "");
  const [candidates, setCandidates] = useState<AddressAnswer["candidates"]>([]);
  const [isMapShown, setMapShown] = useState(false);
  const finding = useAction(address, point);
  const take = (location: Coordinates) => {
    setPoint(formatPoint(location));
    setCandidates([]);
  };
  const find = async () => {
    const answer = await lookUpAddress(address);
    if (answer.location) return take(answer.location);
    if (answer.candidates.length === 0) throw new Error(words.notFound);
    setCandidates(answer.candidates);
  };
  const dots = landmarks.map((site, id) => ({
    id,
    at: site.location,
    name: site.name,
    colour: "gray",
    isFaint: false,
  }));
  const movable = parsePoint(point) ?? landmarks[0]?.location ?? { latitude: 0, longitude: 0 };
  return (
    <>
      <div class="fields">
        <label class="field">
          {words.address}
          <input name={`${name}.address`} value={address} onInput={(event) => setAddress(event.currentTarget.value)} />
        </label>
        {services?.hasGeocoder && (
          <Button icon={Search} busy={finding.busy} disabled={!address.trim()} onClick={() => finding.run(find)}>
            {words.find}
          </Button>
        )}
      </div>
      <Alert error={finding.error} />
      {candidates.length > 0 && (
        <div class="candidates">
          <small>{`${words.choose} ${globeText().roadCredit}`}</small>
          {candidates.map(({ label, location }) => (
            <Button key={formatPoint(location)} onClick={() => take(location)}>
              {label}
            </Button>
          ))}
        </div>
      )}
      <div class="fields">
        <label class="field">
          {words.coordinates}
          <input
            name={`${name}.point`}
            value={point}
            required
            placeholder="50.0123, 10.0456"
            aria-invalid={point !== "" && !parsePoint(point)}
            onInput={(event) => setPoint(event.currentTarget.value)}
          />
        </label>
        <Button icon={MapPin} onClick={() => setMapShown(!isMapShown)}>
          {words.onMap}
        </Button>
      </div>
      {isMapShown && (
        <div class="preview-map pin-map">
          <GlobeView
            scene={{ depot: null, pins: [], lines: [], dots, movable }}
            tiles={services?.tiles ?? null}
            onMove={take}
          />
        </div>
      )}
    </>
  );
}
