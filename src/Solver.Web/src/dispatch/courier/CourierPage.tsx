import { ApiError, isDeadLink } from "../../http";
import { useLoad } from "../../ui/hooks";
import { Pending } from "../../ui/States";
import { getProgress, progressUrl } from "../api";
import type { KindOfView } from "../kind";
import { remembered } from "../offline/remembered";
import { dispatchText } from "../words";
import { CourierApp } from "./CourierApp";
import { DeadLink } from "./DeadLink";

interface Props {
  url: string;
  /** Where the arrow leads back to; a courier who came by a link has none. */
  mapPage?: string;
  kindOf: KindOfView;
}

async function load(url: string, kindOf: KindOfView) {
  const view = await remembered(progressUrl(url), (signal) => getProgress(url, signal));
  // What release 1.1 left on the phone is too little to work offline with.
  if (!view.inputKey) throw new ApiError(0);
  const useTrip = await kindOf(view).loadCourier?.(url);
  if (!useTrip) throw new ApiError(404);
  return { view, useTrip };
}

/** Opens the courier app for the input at `url`, or says why it cannot. */
export function CourierPage({ url, mapPage, kindOf }: Props) {
  const { value, error, retry } = useLoad(url, () => load(url, kindOf));
  if (isDeadLink(error)) return <DeadLink url={url} />;
  if (value) return <CourierApp url={url} mapPage={mapPage} firstView={value.view} useTrip={value.useTrip} />;
  const isFromProxy = !mapPage && error instanceof ApiError && error.status > 0 && !error.isExplained;
  return <Pending error={isFromProxy ? dispatchText().courier.blocked(error.status) : error} retry={retry} />;
}
