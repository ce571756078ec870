import { Route, Switch } from "wouter-preact";
import { NotFound } from "../ui/States";
import { BoardPage } from "./board/BoardPage";
import { DaysPage } from "./DaysPage";
import { NewDayPage } from "./new/NewDayPage";
import { PrintPage } from "./print/PrintPage";
import { RecordPage } from "./RecordPage";

/** All pages under /days. */
export function DispatcherPages() {
  return (
    <Switch>
      <Route path="/days" component={DaysPage} />
      <Route path="/days/new">{() => <NewDayPage />}</Route>
      <Route path="/days/:day">{({ day }) => <BoardPage id={day} />}</Route>
      <Route path="/days/:day/import">{({ day }) => <NewDayPage into={day} />}</Route>
      <Route path="/days/:day/print/:van?">{({ day, van }) => <PrintPage id={day} van={van} />}</Route>
      <Route path="/days/:day/record">{({ day }) => <RecordPage id={day} />}</Route>
      <Route component={NotFound} />
    </Switch>
  );
}
