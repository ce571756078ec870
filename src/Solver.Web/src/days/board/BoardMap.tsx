import { useEffect, useMemo, useState } from "preact/hooks";
import type { GlobeDot, GlobeScene } from "../../globe/GlobeMap";
import { GlobeView } from "../../globe/GlobeView";
import { decodePolyline } from "../../globe/polyline";
import { globeText } from "../../globe/words";
import type { Coordinates } from "../../stops";
import { type BoardOrder, type BoardVan, getStreets } from "../api";
import { colourOf } from "../figures";
import { doorOf, homeOf, lastDoorOf, titleOf } from "../model";
import { type Desk, isOpen, known, useDesk } from "./desk";

const UNPLANNED_COLOUR = "#e0334c";
/** With more vans, only the chosen one is drawn on its streets. */
const MOST_VANS_ON_STREETS = 12;

/** By a way's JSON: its line on the streets, or null while that is asked for, or if there is none. */
type Streets = ReadonlyMap<string, readonly Coordinates[] | null>;

/** From where a van last was, through its open stops, to its end. */
function wayOf({ van, made, open, state }: BoardVan, orders: Desk["orders"]): Coordinates[] {
  if (open.length === 0 && state !== "onTheRoad") return [];
  const stops = open.map((stop) => doorOf(known(orders, stop.key.order).order, stop));
  return [made.at(-1)?.site ?? van.start, ...stops, homeOf(van)].flatMap((site) => site?.location ?? []);
}

function sceneOf({ board, orders, vans, choice }: Desk, streets: Streets): GlobeScene {
  const chosenVan = vans.get(choice.van ?? 0);
  const dotOf = ({ order, state, van }: BoardOrder, at: Coordinates): GlobeDot => ({
    id: order.id,
    at,
    name: titleOf(order),
    colour: van === null || state === "failed" ? UNPLANNED_COLOUR : colourOf(van),
    isFaint: state === "done" || (chosenVan !== undefined && van !== null && van !== choice.van),
    isHollow: van === null || state === "failed",
  });
  const pinOf = (order: number, at: Coordinates, label: string) => ({
    id: order,
    at,
    label,
    name: known(orders, order).order.number,
    look: order === choice.order ? "tight" : "planned",
  });
  const chosenOrder = orders.get(choice.order ?? 0);
  const pins = chosenVan
    ? chosenVan.open.map((stop, place) => {
        const { location } = doorOf(known(orders, stop.key.order).order, stop);
        return pinOf(stop.key.order, location, `${chosenVan.made.length + place + 1}`);
      })
    : [chosenOrder].flatMap((each) => (each ? pinOf(each.order.id, lastDoorOf(each.order).location, "!") : []));
  return {
    depot: (chosenVan ?? board.vans[0])?.van.start.location ?? null,
    pins,
    isAboutPins: pins.length > 1,
    lines: [],
    dots: board.orders
      .filter((each) => each.van !== null || isOpen(each))
      .flatMap((each) =>
        [each.order.pickup, each.order.dropOff].flatMap((door) => (door ? dotOf(each, door.location) : [])),
      ),
    traces: board.vans.map((van) => {
      const way = wayOf(van, orders);
      const isFaint = chosenVan !== undefined && van !== chosenVan;
      return { through: streets.get(JSON.stringify(way)) ?? way, colour: colourOf(van.van.id), isFaint };
    }),
  };
}

/** A way whose streets cannot be had stays a straight line. */
function useStreets({ id, board, orders, choice }: Desk): Streets {
  const [streets, setStreets] = useState<Streets>(new Map());
  const keep = (key: string, line: readonly Coordinates[] | null) => setStreets((last) => new Map(last).set(key, line));
  useEffect(() => {
    if (board.terms.profile === null) return;
    const wanted = board.vans.filter(({ van }) => board.vans.length <= MOST_VANS_ON_STREETS || van.id === choice.van);
    for (const van of wanted) {
      const way = wayOf(van, orders);
      const key = JSON.stringify(way);
      if (way.length < 2 || streets.has(key)) continue;
      keep(key, null);
      const legLine = (leg: string | null, place: number) => (leg ? decodePolyline(leg) : way.slice(place, place + 2));
      getStreets(id, van.van.id).then(
        ({ legs }) => keep(key, legs.flatMap(legLine)),
        () => undefined,
      );
    }
  });
  return streets;
}

/** All routes on one map. The chosen van's stops are numbered. */
export function BoardMap() {
  const desk = useDesk();
  const streets = useStreets(desk);
  const { board, choice, services } = desk;
  // biome-ignore lint/correctness/useExhaustiveDependencies: the rest of the desk follows from these
  const scene = useMemo(() => sceneOf(desk, streets), [board, choice.van, choice.order, streets]);
  return (
    <div class="card board-map">
      <GlobeView
        scene={scene}
        tiles={services?.tiles ?? null}
        notes={board.terms.profile === null ? [] : [globeText().roadCredit]}
        onPick={(order) => desk.choose({ order })}
      />
    </div>
  );
}
