import { type Edit, judgeEdit } from "../api";
import { isSameStop, type OpenStop, type StopKey } from "../model";
import { type Desk, footnote } from "./desk";

/** A stop of a route, or an unplanned order, which has no kind. */
export type Dragged = Pick<StopKey, "order"> & Partial<StopKey>;

/** A van, with or without the stop to go before; or no van. */
export interface Target {
  readonly van: number | null;
  readonly before?: StopKey;
}

let dragged: Dragged | undefined;
/** The edit whose effect is wanted, as JSON. */
let hovered = "";

/** The edit that drops something on a target; undefined for a stop that is dropped on itself. */
export function moveOf(moved: Dragged, { van, before }: Target, route: readonly OpenStop[]): Edit | undefined {
  if (!before) return { kind: "move", order: moved.order, van };
  const others = route.filter(({ key }) => !(key.order === moved.order && key.kind === moved.kind));
  const position = others.findIndex(({ key }) => isSameStop(key, before));
  return position < 0 ? undefined : { kind: "move", order: moved.order, van, position, stop: moved.kind };
}

export function draggable(desk: Desk, what: Dragged) {
  return {
    draggable: !desk.isBusy,
    onDragStart(event: DragEvent) {
      dragged = what;
      // Firefox begins no drag without data.
      event.dataTransfer?.setData("application/x-solver-stop", `${what.order}`);
    },
    onDragEnd() {
      dragged = undefined;
      hovered = "";
      if (footnote.value.isPreview) footnote.value = {};
    },
  };
}

/** While something hovers over it, the foot of the page says what dropping it there would cost and break. */
export function droppable(desk: Desk, target: Target) {
  const editNow = () => dragged && moveOf(dragged, target, desk.vans.get(target.van ?? 0)?.open ?? []);
  return {
    onDragOver(event: DragEvent) {
      event.stopPropagation();
      const edit = editNow();
      if (!edit) return;
      event.preventDefault();
      const wanted = JSON.stringify(edit);
      if (wanted === hovered) return;
      hovered = wanted;
      const show = (note: typeof footnote.value) => {
        if (hovered === wanted) footnote.value = { ...note, isPreview: true };
      };
      judgeEdit(desk.id, desk.board.planVersion, edit).then(
        (effect) => show({ effect }),
        (error: unknown) => show({ error }),
      );
    },
    onDrop(event: DragEvent) {
      event.stopPropagation();
      event.preventDefault();
      const edit = editNow();
      hovered = "";
      if (edit) desk.run(() => desk.edit(edit));
    },
  };
}
