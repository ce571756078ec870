import type { ComponentChildren } from "preact";

/** A column of a sheet of stops, or of vans. */
interface ListedColumn {
  readonly letters: string;
  readonly header: string | null;
  readonly samples: readonly string[];
  readonly field: string;
}

interface Props<Column> {
  columns: readonly Column[];
  /** The control that says what a column holds. */
  selectOf: (column: Column) => ComponentChildren;
}

/** Each column with its header and its first cells. */
export function ColumnList<Column extends ListedColumn>({ columns, selectOf }: Props<Column>) {
  return (
    <ul class="columns">
      {columns.map((column) => (
        <li key={column.letters} class={column.field === "none" ? "none" : undefined}>
          <span class="stop-number">{column.letters}</span>
          <div>
            <b class="name">{column.header}</b>
            <small class="name">{column.samples.join(" · ")}</small>
          </div>
          {selectOf(column)}
        </li>
      ))}
    </ul>
  );
}
