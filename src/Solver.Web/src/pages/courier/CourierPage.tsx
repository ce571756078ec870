import { Link2Off } from "lucide-preact";
import { useEffect } from "preact/hooks";
import type { CityInfo, Walk } from "../../api/cities";
import { useOutbox } from "../../api/outbox";
import { type ProgressView, progressUrl } from "../../api/progress";
import { remembered } from "../../api/remembered";
import type { Round } from "../../api/rounds";
import { text } from "../../text/language";
import { useLoad } from "../../ui/hooks";
import { keepPage } from "../../ui/keepPage";
import { Blank, isMissing, Pending } from "../../ui/States";
import { forget } from "../../ui/storage";
import { CityCourier } from "./city/CityCourier";
import { RoundCourier } from "./round/RoundCourier";

interface Props {
  url: string;
  /** Where the arrow leads back to; a courier who came by a link has none. */
  mapPage?: string;
}

async function load(url: string) {
  const view = await remembered<ProgressView>(progressUrl(url));
  if (view.isRound) return { view, round: await remembered<Round>(`${url}/round`) };
  const [city, best] = await Promise.all([remembered<CityInfo>(`${url}/city`), remembered<Walk>(`${url}/walk`)]);
  return { view, city: { ...city, url }, best };
}

export function CourierPage({ url, mapPage }: Props) {
  const { value, error, retry } = useLoad(url, () => load(url));
  if (!mapPage && isMissing(error)) return <DeadLink url={url} />;
  return value ? <Courier url={url} mapPage={mapPage} loaded={value} /> : <Pending error={error} retry={retry} />;
}

function Courier({ url, mapPage, loaded }: Props & { loaded: Awaited<ReturnType<typeof load>> }) {
  const outbox = useOutbox(url, loaded.view);
  useEffect(() => {
    // Where the browser refuses, the page still works until it is closed.
    if (!mapPage) keepPage().catch(() => undefined);
  }, [mapPage]);
  if (!mapPage && isMissing(outbox.error.value)) return <DeadLink url={url} />;
  return loaded.round ? (
    <RoundCourier round={loaded.round} outbox={outbox} mapPage={mapPage} />
  ) : (
    <CityCourier city={loaded.city} best={loaded.best} outbox={outbox} mapPage={mapPage} />
  );
}

function DeadLink({ url }: { url: string }) {
  const words = text().courier;
  useEffect(() => {
    for (const part of ["progress", "round", "city", "walk"]) forget(`${url}/${part}`);
  }, [url]);
  return <Blank icon={Link2Off} title={words.deadLink} hint={words.deadLinkHint} />;
}
