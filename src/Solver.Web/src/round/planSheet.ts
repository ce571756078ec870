import { getWorkbook } from "../api/sheets";
import { text } from "../text/language";
import { translate } from "../text/serverMessages";
import { download } from "../ui/download";
import type { Plan } from "./plan";

const minutesOf = (seconds: number) => Math.round(seconds / 6) / 10;

/** Saves the plan as a workbook, whose cells are typed, so that no name can pass for a formula. */
export async function downloadPlan({ round, clock, entries, progress }: Plan): Promise<void> {
  const words = text().round;
  const depot = (time: number | null) => [
    null,
    text().map.depot,
    round.depot.address,
    null,
    time === null ? null : clock.format(time),
  ];
  const stops = entries.map(({ number, name, contact, state, reason, time, visit, windows, service, location }) => [
    number ?? null,
    name,
    contact.address,
    words.states[state] + (reason ? `: ${translate(reason)}` : ""),
    time === undefined ? null : clock.format(time),
    visit ? minutesOf(visit.begin - visit.arrival) : null,
    minutesOf(service),
    clock.windows(windows),
    contact.phone,
    contact.note,
    location?.latitude ?? null,
    location?.longitude ?? null,
  ]);
  const served = entries.filter(({ number }) => number).length;
  const rows = [
    [null, round.courier ?? round.name, round.estimated ? words.estimated : null],
    words.columns,
    depot(round.shift.start),
    ...stops.slice(0, served),
    depot(progress.return),
    ...stops.slice(served),
  ];
  download(await getWorkbook(rows), round.name, ".xlsx");
}
