import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { useLoad, useTitle } from "../../ui/hooks";
import { Alert, Pending } from "../../ui/States";
import { type Board, editDay, getServices } from "../api";
import { say } from "../figures";
import { Attention } from "./Attention";
import { BoardDialogs } from "./BoardDialogs";
import { BoardHead } from "./BoardHead";
import { BoardMap } from "./BoardMap";
import { type BoardDialog, type Choice, type Desk, DeskContext, footnote } from "./desk";
import { Footnote } from "./Footnote";
import { Panel } from "./Panel";
import { Timeline } from "./Timeline";
import { Totals } from "./Totals";
import { useBoard } from "./useBoard";

/** A whole day on one page. */
export function BoardPage({ id }: { id: string }) {
  const { board, error, take, refresh } = useBoard(id);
  const services = useLoad("services", getServices).value;
  const [chosen, choose] = useState<Choice>({});
  const [dialog, open] = useState<BoardDialog>();
  const [isChanging, setChanging] = useState(false);
  const isRunning = useRef(false);
  const orders = useMemo(() => new Map(board?.orders.map((each) => [each.order.id, each])), [board]);
  const vans = useMemo(() => new Map(board?.vans.map((each) => [each.van.id, each])), [board]);
  useTitle(board?.terms.name);
  useEffect(
    () => () => {
      footnote.value = {};
    },
    [],
  );
  if (!board) return <Pending error={error} retry={refresh} />;

  const change = async (request: Promise<Board>) => {
    setChanging(true);
    footnote.value = {};
    try {
      const fresh = await request;
      take(fresh);
      return fresh;
    } catch (failure) {
      // Most likely the board was out of date.
      await refresh();
      throw failure;
    } finally {
      setChanging(false);
    }
  };
  const order = orders.get(chosen.order ?? 0);
  const desk: Desk = {
    id,
    board,
    orders,
    vans,
    services,
    choice: { order: order?.order.id, van: order ? (order.van ?? undefined) : vans.get(chosen.van ?? 0)?.van.id },
    isBusy: isChanging || board.optimisingFor !== null,
    choose,
    open,
    change,
    edit: (edit) =>
      change(
        editDay(id, board.planVersion, edit).then(({ board: fresh, effect }) => {
          footnote.value = { effect };
          return fresh;
        }),
      ),
    run(action) {
      // A key that repeats must not send an edit of a board that is about to be replaced.
      if (isRunning.current) return;
      isRunning.current = true;
      action()
        .catch((failure: unknown) => {
          footnote.value = { error: failure };
        })
        .finally(() => {
          isRunning.current = false;
        });
    },
  };
  return (
    <DeskContext.Provider value={desk}>
      <div class="page job board" aria-busy={desk.isBusy}>
        <BoardHead />
        <Alert error={error ?? (board.optimisingFailure && say(board.optimisingFailure))} />
        <Attention />
        <Totals board={board} />
        <div class="board-body">
          <BoardMap />
          <Timeline />
          <Panel />
        </div>
        <Footnote />
        {dialog && <BoardDialogs key={dialog.kind} dialog={dialog} />}
      </div>
    </DeskContext.Provider>
  );
}
