import { Camera, LocateFixed } from "lucide-preact";
import { type MutableRef, useLayoutEffect, useState } from "preact/hooks";
import { seconds } from "../../text/format";
import { IconButton } from "../../ui/Button";
import { download } from "../../ui/download";
import type { City } from "../api";
import type { CityMap } from "../map/CityMap";
import { robotPlace } from "../map/lanes";
import { MapView } from "../map/MapView";
import { pictureOf } from "../map/picture";
import { pinsOf } from "../map/scene";
import type { Playback } from "../route/playback";
import type { Route, Visit } from "../route/route";
import { cityText } from "../words";

interface Props {
  city: City;
  route: Route | undefined;
  rival: Route | undefined;
  /** Whether the robot drives the rival, and not the route. */
  playsRival: boolean;
  waits: readonly Visit[];
  playback: Playback;
  map: MutableRef<CityMap | undefined>;
}

/** The map at the playback's moment. It stands apart from its page so that only it is drawn anew each frame. */
export function TourMap({ city, route, rival, playsRival, waits, playback, map }: Props) {
  const [follows, setFollows] = useState(false);
  const time = playback.time.value;
  const played = playsRival ? rival : route;
  const moment = played?.momentAt(time);
  const robot = played && moment && robotPlace(played, moment);
  const focus =
    moment && time > 0 ? ([0, moment.visit.step + (moment.activity === "driving" ? 1 : 0)] as const) : undefined;
  useLayoutEffect(() => {
    if (follows && robot) map.current?.centreOn(robot);
  }, [follows, robot, map]);

  const follow = () => {
    if (!follows && robot) map.current?.visit(robot);
    setFollows(!follows);
  };
  const save = async () => {
    if (!map.current || !route) return;
    const caption = `${city.name} · ${city.rows} × ${city.columns} · ${seconds(route.end.arrival)}`;
    download(await pictureOf(map.current.canvas, caption), city.name, ".png");
  };
  return (
    <MapView
      city={city}
      scene={{
        depot: city.depot,
        pins: pinsOf(city, played, time),
        route,
        rival,
        playsRival,
        focus,
        time,
        robot: time > 0,
        waits,
      }}
      onReady={(ready) => {
        map.current = ready;
      }}
      legend
    >
      <IconButton
        icon={LocateFixed}
        label={cityText().map.follow}
        pressed={follows}
        disabled={!route}
        onClick={follow}
      />
      <IconButton icon={Camera} label={cityText().map.picture} disabled={!route} onClick={save} />
    </MapView>
  );
}
