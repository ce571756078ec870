import { useEffect, useMemo, useState } from "preact/hooks";
import type { GlobeDot, GlobeScene } from "../../globe/GlobeMap";
import { GlobeView } from "../../globe/GlobeView";
import { decodePolyline } from "../../globe/polyline";
import { globeText } from "../../globe/words";
import type { Coordinates } from "../../stops";
import { type BoardOrder, type BoardVan, getStreets } from "../api";
import { colourOf } from "../figures";
import { doorOf, homeOf, lastDoorOf } from "../model";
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
  const chosen = vans.get(choice.van ?? 0);
  const dotOf = ({ order, state, van }: BoardOrder, at: Coordinates): GlobeDot => ({
    id: order.id,
    at,
    name: `${order.number} ${lastDoorOf(order).name}`,
    colour: van === null || state === "failed" ? UNPLANNED_COLOUR : colourOf(van),
    isFaint: state === "done" || (chosen !== undefined && van !== null && van !== choice.van),
    isHollow: van === null || state === "failed",
  });
  const pinOf = (order: number, at: Coordinates, label: string) => ({
    id: order,
    at,
    label,
    name: known(orders, order).order.number,
    look: order === choice.order ? "tight" : "planned",
  });
  const unplanned = orders.get(choice.order ?? 0);
  const pins = chosen
    ? chosen.open.map((stop, place) => {
        const { location } = doorOf(known(orders, stop.key.order).order, stop);
        return pinOf(stop.key.order, location, `${chosen.made.length + place + 1}`);
      })
    : [unplanned].flatMap((each) => (each ? pinOf(each.order.id, lastDoorOf(each.order).location, "!") : []));
  return {
    depot: (chosen ?? board.vans[0])?.van.start.location ?? null,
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
      const isFaint = chosen !== undefined && van !== chosen;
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
      getStreets(id, van.van.id).then(
        ({ legs }) =>
          keep(
            key,
            legs.flatMap((leg, place) => (leg ? decodePolyline(leg) : way.slice(place, place + 2))),
          ),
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
