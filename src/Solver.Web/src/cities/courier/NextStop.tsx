import { Check } from "lucide-preact";
import { StopCard } from "../../dispatch/courier/StopCard";
import { dispatchText } from "../../dispatch/words";
import { clock } from "../../text/format";
import { Button } from "../../ui/Button";
import { place } from "../api";
import { cityText } from "../words";
import type { Drive } from "./useDrive";
import { laterDay, timeOfDay } from "./wording";

export function NextStop({ drive, stopCount, onTick }: { drive: Drive; stopCount: number; onTick: () => void }) {
  const words = dispatchText().courier;
  const { next, route, delivered } = drive;
  const heading = next.stop ? words.nextStop(next.stop, stopCount) : cityText().courier.homeward;
  const arrival = {
    label: `${words.arrive} ${laterDay(drive, next.to.arrival)}`,
    time: clock(drive.dateAt(next.to.arrival)),
  };
  // Only a re-planned walk starts after the tour's second 0.
  const isReplanned = route.walk.startTime > 0;
  return (
    <StopCard heading={heading} name={<strong>{place(next.to)}</strong>} arrival={arrival}>
      <progress value={delivered / stopCount} aria-label={dispatchText().progress.delivered(delivered, stopCount)} />
      {isReplanned && <p>{cityText().courier.replanned(timeOfDay(drive, route.end.arrival))}</p>}
      {next.stop && (
        <Button icon={Check} onClick={onTick}>
          {words.tick}
        </Button>
      )}
    </StopCard>
  );
}
