import { ArrowLeft, CalendarPlus, Trash2 } from "lucide-preact";
import { useState } from "preact/hooks";
import { Link, useLocation } from "wouter-preact";
import { minutes } from "../text/format";
import { joined } from "../text/joined";
import { Button } from "../ui/Button";
import { Dialog } from "../ui/Dialog";
import { DownloadLink } from "../ui/DownloadLink";
import { onFields } from "../ui/forms";
import { useAction, useLoad, useTitle } from "../ui/hooks";
import { Alert, Note, Pending } from "../ui/States";
import { type Board, carryOver, dayUrl, deleteDay, getLog, inLanguage, type LogEntry, listDays } from "./api";
import { Totals } from "./board/Totals";
import { useBoard } from "./board/useBoard";
import { dateOf, say, timeOf } from "./figures";
import { ProofView } from "./ProofView";
import { dayText } from "./words";

const ENTRIES_AT_ONCE = 200;
const DAYS_TO_CHOOSE_FROM = 100;

const leftOverOf = (board: Board) =>
  board.orders.filter(({ state, carriedTo }) => (state === "failed" || state === "unplanned") && !carriedTo).length;

/** What has happened on a day, and what is done with it afterwards. */
export function RecordPage({ id }: { id: string }) {
  const words = dayText().record;
  const { board, error, refresh } = useBoard(id);
  const [dialog, setDialog] = useState<"carry" | "delete">();
  useTitle(board && joined(words.title, board.terms.name));
  if (!board) return <Pending error={error} retry={refresh} />;
  const stem = `day-${board.terms.date}`;
  const close = () => setDialog(undefined);
  return (
    <div class="page job">
      <header class="job-head">
        <div>
          <span class="eyebrow">{joined(words.title, dateOf(board.terms.date))}</span>
          <h1>{board.terms.name}</h1>
        </div>
        <Link href={`/days/${id}`} class="button quiet">
          <ArrowLeft />
          {words.back}
        </Link>
      </header>
      <Alert error={error} />
      <Totals board={board} />
      <div class="row">
        <DownloadLink
          url={`${dayUrl(id)}/export.xlsx?${inLanguage()}`}
          fileName={`${stem}.xlsx`}
          class="button primary"
        >
          {words.export}
        </DownloadLink>
        <DownloadLink url={`${dayUrl(id)}/export.zip?${inLanguage()}`} fileName={`${stem}.zip`} class="button">
          {words.exportWithPictures}
        </DownloadLink>
        <Button icon={CalendarPlus} disabled={leftOverOf(board) === 0} onClick={() => setDialog("carry")}>
          {words.carry}
        </Button>
        <Button icon={Trash2} onClick={() => setDialog("delete")}>
          {words.delete}
        </Button>
      </div>
      <Log id={id} board={board} />
      {dialog === "carry" && <CarryDialog id={id} board={board} onClose={close} />}
      {dialog === "delete" && <DeleteDialog id={id} onClose={close} />}
    </div>
  );
}

/** The latest first. */
function Log({ id, board }: { id: string; board: Board }) {
  const words = dayText();
  const log = useLoad(`${board.version}`, () => getLog(id));
  const [shown, setShown] = useState(ENTRIES_AT_ONCE);
  if (!log.value) return <Pending error={log.error} retry={log.retry} />;
  const numbers = new Map(board.orders.map(({ order }) => [order.id, order.number]));
  const vans = new Map(board.vans.map(({ van }) => [van.id, van.name]));
  const textOf = ({ summary, report }: LogEntry) =>
    joined(
      summary && say(summary),
      report && words.record.reports[report.kind],
      report?.stop && `${words.kinds[report.stop.kind]} ${numbers.get(report.stop.order)}`,
      report?.reason && words.failures[report.reason],
      report?.minutes ? minutes(report.minutes * 60) : null,
    );
  return (
    <section class="card stack" aria-label={words.record.log}>
      <h2>{words.record.log}</h2>
      <ol class="lines log">
        {log.value
          .slice(-shown)
          .toReversed()
          .map((entry) => (
            <li key={entry.number} class={entry.isTakenBack ? "taken-back" : undefined}>
              <time class="muted">{timeOf(entry.time)}</time>
              <b class="name">{entry.van === null ? words.record.dispatcher : vans.get(entry.van)}</b>
              <div>
                <span class="name">{textOf(entry)}</span>
                <ProofView day={id} van={entry.van ?? 0} proof={entry.report?.proof} />
              </div>
            </li>
          ))}
      </ol>
      {log.value.length > shown && <Button onClick={() => setShown(shown + ENTRIES_AT_ONCE)}>{words.list.more}</Button>}
    </section>
  );
}

function CarryDialog({ id, board, onClose }: { id: string; board: Board; onClose: () => void }) {
  const words = dayText().record;
  const [, navigate] = useLocation();
  const { busy, error, run } = useAction();
  const days = useLoad("days", () => listDays(1, DAYS_TO_CHOOSE_FROM));
  const later = days.value?.days.filter((day) => day.id !== id && day.date >= board.terms.date).toReversed();
  const stillOpen = board.orders.filter(({ state }) => state === "planned").length;
  const carry = async (form: FormData) => {
    const target = await carryOver(id, board.planVersion, `${form.get("into")}` || null);
    navigate(`/days/${target.id}`);
  };
  return (
    <Dialog title={words.carry} onClose={onClose}>
      <p>{words.carryHint(leftOverOf(board))}</p>
      <Note>{stillOpen > 0 && words.stillOpen(stillOpen)}</Note>
      {later ? (
        <form class="stack" onSubmit={onFields((form) => run(() => carry(form)))}>
          <label class="field">
            {words.carryInto}
            <select name="into">
              <option value="">{words.nextDay}</option>
              {later.map((day) => (
                <option
                  key={day.id}
                  value={day.id}
                  selected={day === later.find(({ date }) => date > board.terms.date)}
                >
                  {joined(day.date, day.name)}
                </option>
              ))}
            </select>
          </label>
          <Alert error={error} />
          <Button kind="primary" icon={CalendarPlus} busy={busy}>
            {words.carry}
          </Button>
        </form>
      ) : (
        <Pending error={days.error} retry={days.retry} />
      )}
    </Dialog>
  );
}

function DeleteDialog({ id, onClose }: { id: string; onClose: () => void }) {
  const words = dayText().record;
  const [, navigate] = useLocation();
  const { busy, error, run } = useAction();
  const remove = () => deleteDay(id).then(() => navigate("/days", { replace: true }));
  return (
    <Dialog title={words.delete} onClose={onClose}>
      <p>{words.deleteHint}</p>
      <Alert error={error} />
      <div class="spread">
        <Button kind="danger" icon={Trash2} busy={busy} onClick={() => run(remove)}>
          {words.delete}
        </Button>
        <Button onClick={onClose}>{dayText().cancel}</Button>
      </div>
    </Dialog>
  );
}
