import { Dices, Eraser, Play, Shuffle } from "lucide-preact";
import { useState } from "preact/hooks";
import { useLocation } from "wouter-preact";
import { submitJob } from "../../jobs/submit/upload";
import { jobText } from "../../jobs/words";
import { duration } from "../../text/format";
import { Button, IconButton } from "../../ui/Button";
import { Choice } from "../../ui/Choice";
import { onFields } from "../../ui/forms";
import { useAction, useLoad, useTitle } from "../../ui/hooks";
import { Alert, Pending } from "../../ui/States";
import { useKept } from "../../ui/useKept";
import { type Crossing, getCity, getPresetInput, getPresets, presetUrl } from "../api";
import { CrossingFields, crossingIn } from "../CrossingFields";
import { MapView } from "../map/MapView";
import { cityText } from "../words";
import { MOST_CUSTOMERS, type Stops, withCustomerToggled, withDepot, withScattered } from "./stops";

const TOOLS = ["depot", "customer"] as const;
const TIMES = [10, 30, 120];
const NO_STOPS: Stops = { customers: [] };

/** All that the user has chosen. */
interface Draft {
  readonly preset: string;
  readonly seed: number;
  readonly stops: Stops;
  readonly seconds: number;
}

const toolAfter = (stops: Stops): (typeof TOOLS)[number] => (stops.depot ? "customer" : "depot");

export function PlanningPage() {
  const { value: presets, error, retry } = useLoad("presets", getPresets);
  useTitle(cityText().planning.title);
  return presets?.[0] ? <Planner presets={presets} first={presets[0]} /> : <Pending error={error} retry={retry} />;
}

function Planner({ presets, first }: { presets: readonly string[]; first: string }) {
  const words = cityText().planning;
  const [, navigate] = useLocation();
  const [draft, setDraft] = useKept<Draft>("plan", { preset: first, seed: 1, stops: NO_STOPS, seconds: 10 });
  const { preset, seed, stops, seconds } = draft;
  const [tool, setTool] = useState(toolAfter(stops));
  const solving = useAction(draft);
  const url = presetUrl(preset, seed);
  const { value: city, error, retry } = useLoad(url, () => getCity(url));
  if (!city) return <Pending error={error} retry={retry} />;

  const { depot, customers } = stops;
  const change = (next: Stops, nextPreset = preset) => {
    setDraft({ ...draft, preset: nextPreset, stops: next });
    setTool(toolAfter(next));
  };
  const place = (at: Crossing) => change(tool === "depot" ? withDepot(stops, at) : withCustomerToggled(stops, at));
  const solve = async (from: Crossing) => {
    const input = await getPresetInput(city, from, customers);
    const { id } = await submitJob([input], seconds);
    navigate(`/jobs/${id}/inputs/1`);
  };
  const pins = customers.map((at, index) => ({ at, label: `${index + 1}` }));
  return (
    <div class="stage">
      <MapView city={city} scene={{ depot, pins, time: 0 }} onPick={place} legend>
        <IconButton icon={Shuffle} label={words.shuffle} onClick={() => setDraft({ ...draft, seed: seed + 1 })} />
      </MapView>
      <aside class="panel floating stack">
        <header>
          <h1>{cityText().planning.title}</h1>
          <p class="muted">{words.lead}</p>
        </header>
        <Choice
          label={`${words.city} · ${city.rows} × ${city.columns}`}
          options={presets}
          value={preset}
          nameOf={(name) => words.presets[name] ?? name}
          onChange={(name) => change(NO_STOPS, name)}
        />
        <Choice
          label={words.placing}
          options={TOOLS}
          value={tool}
          nameOf={(name) => words.tools[name]}
          onChange={setTool}
        />
        <p class="note" role="status">
          {hintFor(stops)}
        </p>
        <form class="fields" onSubmit={onFields((form) => place(crossingIn(form)))}>
          <CrossingFields city={city} />
          <Button>{words.place}</Button>
        </form>
        <div class="row even">
          <Button icon={Dices} onClick={() => change(withScattered(stops, city, 10))}>
            {words.scatter}
          </Button>
          <Button icon={Eraser} disabled={!depot} onClick={() => change(NO_STOPS)}>
            {jobText().submit.clear}
          </Button>
        </div>
        <Choice
          label={jobText().submit.time}
          options={TIMES}
          value={seconds}
          nameOf={duration}
          onChange={(time) => setDraft({ ...draft, seconds: time })}
        />
        <Alert error={solving.error ?? error} />
        <Button
          kind="primary"
          icon={Play}
          busy={solving.busy}
          disabled={!depot || customers.length === 0 || city.url !== url}
          onClick={() => depot && solving.run(() => solve(depot))}
        >
          {jobText().submit.solve}
        </Button>
      </aside>
    </div>
  );
}

function hintFor({ depot, customers }: Stops): string {
  const words = cityText().planning;
  if (!depot) return words.needDepot;
  if (customers.length === 0) return words.needCustomer;
  return customers.length < MOST_CUSTOMERS ? words.ready(customers.length) : words.full(MOST_CUSTOMERS);
}
