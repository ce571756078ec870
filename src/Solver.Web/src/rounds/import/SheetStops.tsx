import { MapPin } from "lucide-preact";
import { GlobeView } from "../../globe/GlobeView";
import { globeText } from "../../globe/words";
import type { SheetPreview, StopPlace } from "../../sheets/api";
import { placeText } from "../../sheets/places/words";
import { importText } from "../../sheets/words";
import { duration } from "../../text/format";
import { IconButton } from "../../ui/Button";
import { RoundClock } from "../clock";

interface Props {
  preview: SheetPreview;
  onPin: (place: StopPlace) => void;
}

/** The stops as they were read: on a map, where wrong coordinates show, and in a table. */
export function SheetStops({ preview: { stops, rounds, tiles, places }, onPin }: Props) {
  const words = importText().sheet;
  if (stops.length === 0) return null;
  const depot = stops.find(({ row }) => row === rounds[0]?.depotRow);
  const pins = stops.flatMap(({ location, row, name }) =>
    location && row !== depot?.row ? { at: location, label: `${row}`, name, look: "planned" } : [],
  );
  const clock = new RoundClock({ start: 0, end: rounds[0]?.shift.end ?? 0 });
  const fields = (["name", "service", "window", "courier", "latitude", "longitude"] as const).map(
    (field) => words.fields[field],
  );
  const notes = places.some(({ state }) => state === "found") ? [globeText().roadCredit] : [];
  const placeOfRow = new Map(places.map((place) => [place.row, place]));
  const moveButtonOf = (place: StopPlace | undefined) =>
    place && <IconButton icon={MapPin} label={placeText().move(place.name)} onClick={() => onPin(place)} />;
  return (
    <section class="card stack">
      <h2>{words.asRead}</h2>
      {pins.length > 0 && (
        <div class="preview-map">
          <GlobeView scene={{ depot: depot?.location ?? null, pins, lines: [] }} tiles={tiles} notes={notes} />
        </div>
      )}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <div class="sheet-stops" tabIndex={0}>
        <table>
          <thead>
            <tr>
              {[words.rowHeader, ...fields].map((name) => (
                <th key={name}>{name}</th>
              ))}
              {places.length > 0 && <th>{placeText().column}</th>}
            </tr>
          </thead>
          <tbody>
            {stops.map(({ row, name, service, windows, courier, location }) => (
              <tr key={row}>
                <td class="muted">{row}</td>
                <th scope="row">{name}</th>
                <td>{service > 0 && duration(service)}</td>
                <td>{clock.windows(windows)}</td>
                <td>{courier}</td>
                <td>{location?.latitude.toFixed(5)}</td>
                <td>{location?.longitude.toFixed(5)}</td>
                {places.length > 0 && <td class="move">{moveButtonOf(placeOfRow.get(row))}</td>}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}
