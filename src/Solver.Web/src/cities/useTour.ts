import { useLoad } from "../ui/hooks";
import { getBestWalk, getCity } from "./api";
import { Route } from "./route/route";

/** An input's city and best route. The route is fetched anew when `bestTime` changes, and not while it is null. */
export function useTour(url: string, bestTime: number | null | undefined) {
  const city = useLoad(url, () => getCity(url));
  const route = useLoad(`${url} ${bestTime}`, async () =>
    bestTime === null ? undefined : new Route(await getBestWalk(url)),
  );
  return {
    city: city.value,
    route: route.value,
    error: city.error ?? route.error,
    retry: () => {
      city.retry();
      route.retry();
    },
  };
}
