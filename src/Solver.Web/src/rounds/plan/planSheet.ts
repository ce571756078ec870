import { getWorkbook } from "../../sheets/api";
import { text } from "../../text/language";
import { download } from "../../ui/download";
import { roundText } from "../words";
import { laterStartOf } from "./laterStart";
import { type Entry, type Plan, reasonOf } from "./plan";

type Column = keyof ReturnType<typeof roundText>["round"]["columns"];
type Cell = string | number | null;
type Row = Partial<Record<Column, Cell>>;

/** To a tenth of a minute. */
const minutesOf = (seconds: number) => Math.round(seconds / 6) / 10;

function rowOf({ clock }: Plan, entry: Entry): Row {
  const { contact, visit, tickedAt, location } = entry;
  return {
    number: entry.number,
    name: entry.name,
    address: contact.address,
    state: roundText().round.states[entry.state],
    reason: reasonOf(entry),
    arrival: visit && clock.format(visit.arrival),
    waiting: visit && minutesOf(visit.begin - visit.arrival),
    begin: visit && clock.format(visit.begin),
    service: minutesOf(entry.service),
    departure: visit && clock.format(visit.end),
    ticked: tickedAt === undefined ? null : clock.format(tickedAt),
    window: clock.windows(entry.windows),
    phone: contact.phone,
    note: contact.note,
    latitude: location?.latitude,
    longitude: location?.longitude,
  };
}

/** The title with any notes, the headings, and then a row for each stop. */
export function cellsOf(plan: Plan): Cell[][] {
  const words = roundText().round;
  const { round, clock, progress } = plan;
  const depot = { name: text().map.depot, address: round.depot.address };
  const rows: Row[] = [
    words.columns,
    { ...depot, departure: clock.format(round.shift.start) },
    ...plan.onBoard.map((entry) => rowOf(plan, entry)),
    { ...depot, arrival: progress.return === null ? null : clock.format(progress.return) },
    ...plan.those("unassigned").map((entry) => rowOf(plan, entry)),
  ];
  const columns = Object.keys(words.columns) as Column[];
  const notes = [round.estimated ? words.estimated : undefined, laterStartOf(plan)].filter(
    (note) => note !== undefined,
  );
  const title = [null, plan.title, ...notes];
  return [title, ...rows.map((row) => columns.map((column) => row[column] ?? null))];
}

/** Saves the plan as a workbook, whose cells are typed, so that no name can pass for a formula. */
export async function downloadPlan(plan: Plan): Promise<void> {
  const workbook = await getWorkbook(cellsOf(plan));
  download(workbook, plan.round.name, ".xlsx");
}
