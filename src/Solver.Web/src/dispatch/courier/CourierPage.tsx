import { useEffect } from "preact/hooks";
import type { CityInfo, Walk } from "../../cities/api";
import { CityCourier } from "../../cities/courier/CityCourier";
import { ApiError, requestJson } from "../../http";
import type { Round } from "../../rounds/api";
import { RoundCourier } from "../../rounds/courier/RoundCourier";
import { text } from "../../text/language";
import { useLoad } from "../../ui/hooks";
import { Pending } from "../../ui/States";
import { getProgress } from "../api";
import { keepPage } from "../offline/keepPage";
import { useOutbox } from "../offline/outbox";
import { isDeadLink, remembered } from "../offline/remembered";
import { DeadLink } from "./DeadLink";

interface Props {
  url: string;
  /** Where the arrow leads back to; a courier who came by a link has none. */
  mapPage?: string;
}

async function load(url: string) {
  const part = <T,>(name: "round" | "city" | "walk") =>
    remembered(url, name, (signal) => requestJson<T>(`${url}/${name}`, { signal }));
  const view = await remembered(url, "progress", (signal) => getProgress(url, signal));
  // What release 1.1 left on the phone is too little to work offline with.
  if (!view.inputKey) throw new ApiError(0);
  if (view.isRound) return { view, round: await part<Round>("round") };
  const [city, best] = await Promise.all([part<CityInfo>("city"), part<Walk>("walk")]);
  return { view, city: { ...city, url }, best };
}

export function CourierPage({ url, mapPage }: Props) {
  const { value, error, retry } = useLoad(url, () => load(url));
  if (isDeadLink(error)) return <DeadLink url={url} />;
  if (value) return <Courier url={url} mapPage={mapPage} loaded={value} />;
  const isProxys = !mapPage && error instanceof ApiError && error.status > 0 && !error.isExplained;
  return <Pending error={isProxys ? text().courier.blocked(error.status) : error} retry={retry} />;
}

function Courier({ url, mapPage, loaded }: Props & { loaded: Awaited<ReturnType<typeof load>> }) {
  const outbox = useOutbox(url, loaded.view);
  useEffect(() => {
    // Where the browser refuses, the page still works until it is closed.
    if (!mapPage) keepPage().catch(() => undefined);
  }, [mapPage]);
  if (isDeadLink(outbox.error.value)) return <DeadLink url={url} inMemory={outbox.unsent.value} />;
  return loaded.round ? (
    <RoundCourier url={url} round={loaded.round} outbox={outbox} mapPage={mapPage} />
  ) : (
    <CityCourier city={loaded.city} best={loaded.best} outbox={outbox} mapPage={mapPage} />
  );
}
