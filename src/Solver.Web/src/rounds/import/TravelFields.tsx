import { Table2, X } from "lucide-preact";
import { useState } from "preact/hooks";
import { DEFAULT_SPEED, encodeFile, HIGHEST_SPEED, type ImportSettings, type SheetPreview } from "../../sheets/api";
import { RouterFields } from "../../sheets/RouterFields";
import { importText } from "../../sheets/words";
import { FileButton, IconButton } from "../../ui/Button";
import { useAction } from "../../ui/hooks";
import { Alert } from "../../ui/States";
import { TrafficAsRead } from "./TrafficAsRead";

interface Props {
  preview: SheetPreview;
  settings: ImportSettings;
  onChange: (changed: Partial<ImportSettings>) => void;
}

/** Where the travel times come from, and how traffic changes them. */
export function TravelFields({ preview, settings, onChange }: Props) {
  const { matrices, speed, traffic, useEstimates } = settings;
  const hasRouter = preview.profiles.length > 0;
  const words = importText().sheet;
  const reading = useAction();
  // What is half typed is not sent, or it would be faulted at every key.
  const [typed, setTyped] = useState({ speed: `${speed}`, traffic: traffic ?? "" });
  const setMatrices = (all: ImportSettings["matrices"]) =>
    onChange({ matrices: all, traffic: all.length > 1 ? undefined : typed.traffic });
  const add = async (files: File[]) => {
    const added = await Promise.all(files.map(async (file) => ({ file: await encodeFile(file) })));
    setMatrices([...matrices.filter(({ file }) => !files.some(({ name }) => name === file.name)), ...added]);
  };

  return (
    <>
      <h2>{words.travel}</h2>
      {matrices.map((matrix, place) => (
        <div key={matrix.file.name} class="spread matrix">
          <b class="name">{matrix.file.name}</b>
          {matrices.length > 1 && (
            <input
              type="time"
              aria-label={words.matrixFrom(matrix.file.name)}
              value={matrix.from ?? ""}
              onInput={({ currentTarget: { value } }) => setMatrices(matrices.with(place, { ...matrix, from: value }))}
            />
          )}
          <IconButton
            icon={X}
            label={words.remove(matrix.file.name)}
            onClick={() => setMatrices(matrices.toSpliced(place, 1))}
          />
        </div>
      ))}
      {matrices.length === 0 && hasRouter && (
        <RouterFields profiles={preview.profiles} settings={settings} onChange={onChange} />
      )}
      {matrices.length === 0 && (!hasRouter || useEstimates) && (
        <label class="field inline">
          {words.speed}
          <input
            type="number"
            min={1}
            max={HIGHEST_SPEED}
            placeholder={`${DEFAULT_SPEED}`}
            value={typed.speed}
            onInput={({ currentTarget: { value } }) => setTyped({ ...typed, speed: value })}
            onChange={({ currentTarget: { value } }) =>
              onChange({ speed: value === "" ? DEFAULT_SPEED : Number(value) })
            }
          />
        </label>
      )}
      {matrices.length < 2 && (
        <label class="field">
          {words.traffic}
          <input
            placeholder={words.trafficExample}
            value={typed.traffic}
            onInput={({ currentTarget: { value } }) => setTyped({ ...typed, traffic: value })}
            onChange={({ currentTarget: { value } }) => onChange({ traffic: value })}
          />
        </label>
      )}
      {matrices.length < 2 && <TrafficAsRead periods={preview.traffic} isStale={typed.traffic !== (traffic ?? "")} />}
      <FileButton icon={Table2} pick="files" onFiles={(files) => reading.run(() => add(files))}>
        {words.addMatrix}
      </FileButton>
      <small>{words.matrixHint}</small>
      <Alert error={reading.error} />
    </>
  );
}
