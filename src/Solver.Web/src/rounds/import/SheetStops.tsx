import { duration } from "../../text/format";
import { RoundClock } from "../clock";
import { GlobeView } from "../globe/GlobeView";
import type { SheetPreview } from "./api";
import { importText } from "./words";

/** The stops as they were read: on a map, where wrong coordinates show, and in a table. */
export function SheetStops({ preview: { stops, rounds, tiles } }: { preview: SheetPreview }) {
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
  return (
    <section class="card stack">
      <h2>{words.asRead}</h2>
      {pins.length > 0 && (
        <div class="preview-map">
          <GlobeView scene={{ depot: depot?.location ?? null, pins, lines: [] }} tiles={tiles} />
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
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}
