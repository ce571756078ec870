import { CalendarDays, Plus } from "lucide-preact";
import { useEffect } from "preact/hooks";
import { Link } from "wouter-preact";
import { joined } from "../text/joined";
import { useLoad, useTitle } from "../ui/hooks";
import { Pager } from "../ui/Pager";
import { Blank, Pending } from "../ui/States";
import { useKept } from "../ui/useKept";
import { listDays } from "./api";
import { DispatchedTag } from "./DispatchedTag";
import { ExampleButton } from "./ExampleButton";
import { dateOf } from "./figures";
import { dayText } from "./words";

const PAGE_SIZE = 20;

/** A dispatcher's front page. */
export function DaysPage() {
  const words = dayText();
  const [page, setPage] = useKept("days.page", 1);
  const { value, error, retry } = useLoad(`${page}`, () => listDays(page, PAGE_SIZE));
  const pages = value && Math.max(1, Math.ceil(value.total / PAGE_SIZE));
  // The last page goes when its days are deleted.
  useEffect(() => {
    if (pages && page > pages) setPage(pages);
  });
  useTitle(words.list.title);
  return (
    <div class="page job days">
      <header class="job-head">
        <h1>{words.list.title}</h1>
        <div class="row">
          <ExampleButton isUnderWay />
          <ExampleButton isUnderWay={false} />
          <Link href="/days/new" class="button primary">
            <Plus />
            {words.list.newDay}
          </Link>
        </div>
      </header>
      <section class="card stack">
        {!value && <Pending error={error} retry={retry} />}
        {value?.total === 0 && <Blank icon={CalendarDays} title={words.list.none} hint={words.list.noneHint} />}
        <ul class="lines">
          {value?.days.map((day) => (
            <li key={day.id}>
              <Link href={`/days/${day.id}`} class="spread">
                <span>
                  <b class="name">{day.name}</b>
                  <small>{joined(dateOf(day.date), words.orders(day.orders), words.vans(day.vans))}</small>
                </span>
                <DispatchedTag isDispatched={day.isDispatched} />
              </Link>
            </li>
          ))}
        </ul>
        {pages && <Pager page={page} pages={pages} onChange={setPage} />}
      </section>
      <Link href="/import" class="muted text-link">
        {words.list.rounds}
      </Link>
    </div>
  );
}
