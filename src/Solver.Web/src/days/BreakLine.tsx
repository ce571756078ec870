import { Coffee } from "lucide-preact";
import type { TimeWindow } from "../stops";
import { joined } from "../text/joined";
import { windowsOf } from "./figures";
import { dayText } from "./words";

/** A van's break, in the list of its stops. */
export function BreakLine({ time }: { time: TimeWindow }) {
  return (
    <li class="break-line muted">
      <Coffee />
      {joined(dayText().break, windowsOf([time]))}
    </li>
  );
}
