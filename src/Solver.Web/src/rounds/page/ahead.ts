import type { Plan } from "../plan/plan";

/** The seconds from the courier's last departure to its return, and how many of those it drives and waits. */
export function secondsAhead({ departure, progress, ahead }: Plan) {
  const total = (progress.return ?? departure) - departure;
  const visits = ahead.flatMap(({ visit }) => visit ?? []);
  const waiting = visits.reduce((sum, { arrival, begin }) => sum + begin - arrival, 0);
  const atStops = visits.reduce((sum, { arrival, end }) => sum + end - arrival, 0);
  return { total, driving: total - atStops, waiting };
}
