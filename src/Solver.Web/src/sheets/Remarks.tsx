import { CircleHelp, Info, RotateCw, TriangleAlert } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { joined } from "../text/joined";
import { text } from "../text/language";
import { translate } from "../text/messages";
import { Button } from "../ui/Button";
import type { Choices, Remark, SheetPreview } from "./api";
import { FieldSelect, withField } from "./FieldSelect";
import { importText } from "./words";

interface Props {
  preview: SheetPreview;
  /** The sheet's name, which remarks about it need not repeat. */
  sheet: string;
  choices: Choices;
  onChange: (choices: Choices) => void;
  /** Asks a router or a geocoder that has failed again. */
  onRetry: () => void;
  /** Makes do without a router that has failed. */
  onEstimate: () => void;
  /** The answers to a warning that only the page knows, such as one about its vehicles. */
  answersTo?: (warning: Remark) => ComponentChildren;
}

/** What must be mended, then what must be settled, and then what was assumed. */
export function Remarks(props: Props) {
  const { preview, sheet, choices, onChange, onRetry, onEstimate, answersTo } = props;
  const words = importText().sheet;
  // Doubtful places have a card of their own.
  const faults = preview.remarks.filter(({ isFault, asks }) => isFault && asks !== "place");
  const warnings = preview.remarks.filter(({ isWarning }) => isWarning);
  const notes = preview.remarks.filter(({ isFault, isWarning }) => !isFault && !isWarning);
  const placeOf = ({ file, row }: Remark) => joined(file !== sheet && file, row ? words.row(row) : null);
  const header = preview.topRows.find(({ row }) => row === preview.headerRow)?.cells;
  const listOf = (remarks: readonly Remark[]) => (
    <ul class="remarks">
      {remarks.map((remark) => (
        <li key={placeOf(remark) + remark.text}>
          {placeOf(remark) && <b>{placeOf(remark)}</b>}
          {translate(remark.text, remark.message)}
        </li>
      ))}
      {preview.moreRemarks > 0 && remarks.at(-1) === preview.remarks.at(-1) && (
        <li>{words.more(preview.moreRemarks)}</li>
      )}
      {remarks.some(({ asks }) => asks === "headerRow") && (
        <li>
          <Button onClick={() => onChange({ ...choices, header })}>{words.passOverAbove}</Button>
        </li>
      )}
      {remarks.some(({ asks }) => asks === "router" || asks === "geocoder") && (
        <li class="row">
          <Button icon={RotateCw} onClick={onRetry}>
            {text().app.retry}
          </Button>
          {remarks.some(({ asks }) => asks === "router") && <Button onClick={onEstimate}>{words.useEstimates}</Button>}
        </li>
      )}
    </ul>
  );
  return (
    <>
      {faults.length > 0 && (
        <div class="alert" role="alert">
          <TriangleAlert />
          {listOf(faults)}
        </div>
      )}
      {warnings.length > 0 && (
        <section class="note warnings" aria-label={words.toSettle}>
          <CircleHelp />
          <ul>
            {warnings.map((warning) => (
              <li key={warning.text}>
                <p>{translate(warning.text, warning.message)}</p>
                {answersTo?.(warning) ?? <Answers warning={warning} {...props} />}
              </li>
            ))}
          </ul>
        </section>
      )}
      {notes.length > 0 && (
        <div class="note" role="status">
          <Info />
          {listOf(notes)}
        </div>
      )}
    </>
  );
}

/** A warning goes once the user has chosen, even if the choice is what was assumed. */
function Answers({ warning, preview, choices, onChange }: Props & { warning: Remark }) {
  const words = importText().sheet;
  const column = preview.columns.find(({ letters }) => letters === warning.column);
  if (column) {
    return (
      <>
        <FieldSelect label={words.readAs(column.letters)} column={column} choices={choices} onChange={onChange} />
        <Button onClick={() => onChange(withField(choices, column, column.field))}>
          {column.field === "none" ? words.leaveOut : words.confirm}
        </Button>
      </>
    );
  }
  const assumed: Choices =
    warning.asks === "depot"
      ? { depot: preview.stops.find(({ row }) => row === warning.row)?.key }
      : { worksheet: preview.worksheet ?? undefined };
  return <Button onClick={() => onChange({ ...choices, ...assumed })}>{words.confirm}</Button>;
}
