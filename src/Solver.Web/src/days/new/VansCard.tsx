import { FileSpreadsheet, Pencil, Plus, X } from "lucide-preact";
import { useState } from "preact/hooks";
import { encodeFile } from "../../sheets/api";
import { ColumnList } from "../../sheets/ColumnList";
import { importText } from "../../sheets/words";
import { joined } from "../../text/joined";
import { Button, FileButton, IconButton } from "../../ui/Button";
import { DownloadLink } from "../../ui/DownloadLink";
import { useAction } from "../../ui/hooks";
import { Alert } from "../../ui/States";
import { type DayServices, inLanguage } from "../api";
import { loadOf, windowsOf } from "../figures";
import { VanForm } from "../forms/VanForm";
import { formText } from "../forms/words";
import { distinctSites, lastDoorOf, type Van } from "../model";
import type { DayPreview, Reading, VanColumn } from "./draft";
import { newDayText } from "./words";

type Vehicles = Reading["vehicles"];

interface Props {
  vehicles: Vehicles;
  /** Once there is a sheet of orders. */
  preview?: DayPreview;
  services: DayServices;
  onChange: (vehicles: Vehicles) => void;
}

/** The day's vans: from a sheet, from the last day, or from the form. */
export function VansCard({ vehicles, preview, services, onChange }: Props) {
  const words = newDayText();
  const [edited, setEdited] = useState<Van | "new">();
  const reading = useAction();
  const isFromSheet = preview ? preview.vanColumns.length > 0 : vehicles.file !== undefined;
  const vans = isFromSheet ? (preview?.vans ?? []) : vehicles.vans;
  const list = (changed: readonly Van[]) =>
    onChange({ ...vehicles, file: undefined, vans: changed, prefersList: true });
  const save = async (van: Van) => {
    const id = van.id || 1 + Math.max(0, ...vans.map((other) => other.id));
    list(van.id ? vans.map((other) => (other.id === id ? van : other)) : [...vans, { ...van, id }]);
    setEdited(undefined);
  };
  const choose = async ([file]: File[]) =>
    file && onChange({ ...vehicles, file: await encodeFile(file), prefersList: false });
  const depots = distinctSites([...(preview?.depots ?? []), ...vehicles.depots, ...vans.map(({ start }) => start)]);
  const capacityOf = ({ capacity: { weight, volume, pieces } }: Van) =>
    loadOf({ weight: weight ?? 0, volume: volume ?? 0, pieces: pieces ?? 0 });
  return (
    <section class="card stack" aria-label={words.vans}>
      <h2>{joined(words.vans, vans.length > 0 && `${vans.length}`)}</h2>
      {vehicles.file && (
        <div class="spread">
          <b class="name">{vehicles.file.name}</b>
          <IconButton
            icon={X}
            label={importText().sheet.remove(vehicles.file.name)}
            onClick={() => onChange({ ...vehicles, file: undefined })}
          />
        </div>
      )}
      <ul class="lines van-list">
        {vans.map((van) => (
          <li key={van.id} class="titled">
            <div>
              <b class="name">{van.name}</b>
              <small>{joined(windowsOf([van.shift]), van.start.name, capacityOf(van), ...van.skills)}</small>
            </div>
            <IconButton icon={Pencil} label={words.edit(van.name)} onClick={() => setEdited(van)} />
            <IconButton
              icon={X}
              label={importText().sheet.remove(van.name)}
              onClick={() => list(vans.filter((other) => other !== van))}
            />
          </li>
        ))}
      </ul>
      <small>{vans.length > 0 || isFromSheet ? words.savedVans : words.noVans}</small>
      {preview && isFromSheet && (
        <details open={preview.remarks.some(({ asks, isFault }) => asks === "vehicleColumn" && isFault)}>
          <summary>{words.vanColumns}</summary>
          <ColumnList
            columns={preview.vanColumns}
            selectOf={(column) => <VanFieldSelect column={column} vehicles={vehicles} onChange={onChange} />}
          />
        </details>
      )}
      <Alert error={reading.error} />
      <div class="row">
        <FileButton icon={FileSpreadsheet} pick="file" onFiles={(files) => reading.run(() => choose(files))}>
          {words.chooseVans}
        </FileButton>
        <Button icon={Plus} onClick={() => setEdited("new")}>
          {formText().van.add}
        </Button>
        <DownloadLink
          url={`api/days/templates/vehicles.csv?${inLanguage()}`}
          fileName="vehicles.csv"
          class="button quiet"
        >
          {words.vansTemplate}
        </DownloadLink>
      </div>
      {edited && (
        <VanForm
          van={edited === "new" ? undefined : edited}
          model={vans.at(-1)}
          depots={depots}
          surroundings={{ services, landmarks: [...depots, ...(preview?.orders.map(lastDoorOf) ?? [])] }}
          onSave={save}
          onClose={() => setEdited(undefined)}
        />
      )}
    </section>
  );
}

export const withVanField = (vehicles: Vehicles, { key }: VanColumn, field: string): Vehicles => ({
  ...vehicles,
  columns: { ...vehicles.columns, [key]: field as VanColumn["field"] },
});

/** What one column of the vans holds. */
export function VanFieldSelect({
  column,
  vehicles,
  onChange,
}: { column: VanColumn } & Pick<Props, "vehicles" | "onChange">) {
  return (
    <select
      aria-label={joined(newDayText().vans, importText().sheet.column(column.letters))}
      value={vehicles.columns[column.key] ?? column.field}
      onChange={(event) => onChange(withVanField(vehicles, column, event.currentTarget.value))}
    >
      {Object.entries(newDayText().vanFields).map(([field, name]) => (
        <option key={field} value={field}>
          {name}
        </option>
      ))}
    </select>
  );
}
