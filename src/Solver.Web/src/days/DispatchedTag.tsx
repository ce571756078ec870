import { dayText } from "./words";

/** Says whether a day is dispatched, or still being planned. */
export function DispatchedTag({ isDispatched }: { isDispatched: boolean }) {
  const words = dayText().list;
  return isDispatched ? <span class="tag good">{words.dispatched}</span> : <span class="tag">{words.planning}</span>;
}
