using Solver.Core.Messages;
using Solver.Sheets.Columns;
using Solver.Sheets.Tables;
using Solver.Sheets.Values;

namespace Solver.Sheets.Stops;

/// <summary>The table of stops in a file: its header, what each column holds, and the rows below.</summary>
internal sealed class StopTable
{
    private readonly ILookup<Field, SheetColumn> _byField;

    private StopTable(Table table, TableRow header, ImportSettings settings, Remarks remarks)
    {
        Table = table;
        Header = header;
        // A printed list repeats its header on each page.
        List<TableRow> rows =
            [.. table.Rows.Where(row => row.Number > header.Number && !row.Cells.SequenceEqual(header.Cells))];
        var lower = HeaderFinder.NoHeader;
        if (rows is [var first, ..] && IsPartOfHeader(first))
        {
            lower = first;
            rows.RemoveAt(0);
            remarks.Notice(
                first.Number, new Message("sheet.secondHeaderRow", "the row is read as a part of the header"));
        }

        HeaderWidth = header.Number == 0 ? table.Width : Math.Max(header.Cells.Count, lower.Cells.Count);
        Rows = WithoutDittos(rows, remarks);
        var columns = Enumerable.Range(0, table.Width)
            .Select(index => new SheetColumn(index, Joined(header[index], lower[index]), CellsAt(index))).ToList();
        Columns = ColumnFields.Assign(columns, settings, HeaderRow, remarks);
        _byField = Columns.ToLookup(column => column.Field);
    }

    public Table Table { get; }

    public TableRow Header { get; }

    /// <summary>The header's number, for remarks; null if the sheet has none.</summary>
    public int? HeaderRow => Header.Number > 0 ? Header.Number : null;

    public int HeaderWidth { get; }

    public IReadOnlyList<TableRow> Rows { get; }

    public IReadOnlyList<SheetColumn> Columns { get; }

    public bool HasCoordinates =>
        (Has(Field.Latitude) && Has(Field.Longitude)) || Has(Field.LatLon) || Has(Field.LonLat);

    /// <param name="source">The table and its header.</param>
    /// <param name="settings">The user's own choice for some columns.</param>
    /// <param name="remarks">Is told what is amiss with the columns, and with the rows above the header.</param>
    public static StopTable Read(HeadedTable source, ImportSettings settings, Remarks remarks)
    {
        var stops = new StopTable(source.Table, source.Header, settings, remarks);
        stops.CheckRowsAbove(source.IsHeaderChosen, remarks);
        ColumnChecks.Check(stops.Columns, stops.HeaderRow, remarks);
        return stops;
    }

    public bool Has(Field field) => _byField.Contains(field);

    public IEnumerable<SheetColumn> ColumnsOf(Field field) => _byField[field];

    /// <summary>A row's text for a field; empty if it has none.</summary>
    public string Cell(TableRow row, Field field) => string.Join(
        field == Field.Name ? " " : ", ",
        _byField[field].Select(column => row[column.Index]).Where(cell => cell != ""));

    /// <summary>The lower row may give a unit, the end of a window, or the same in another language.</summary>
    private static string Joined(string upper, string lower) => (upper, lower) switch
    {
        (_, "") => upper,
        ("", _) => lower,
        (_, ['(' or '[', ..]) => $"{upper} {lower}",
        _ => $"{upper} ({lower})",
    };

    private static List<TableRow> WithoutDittos(List<TableRow> rows, Remarks remarks)
    {
        var filled = new List<TableRow>(rows.Count);
        foreach (var row in rows)
        {
            string Resolve(string cell, int column)
            {
                if (!Spelling.IsDitto(cell))
                {
                    return cell;
                }

                var above = filled is [.., var last] ? last[column] : "";
                if (above == "")
                {
                    remarks.Fault(
                        row.Number,
                        new Message(
                            "cell.dittoOfNothing",
                            $"{Table.LettersOf(column)}: '{cell}' repeats a cell that is empty"));
                }

                return above;
            }

            filled.Add(row.Cells.Any(Spelling.IsDitto) ? row with { Cells = [.. row.Cells.Select(Resolve)] } : row);
        }

        return filled;
    }

    private List<string> CellsAt(int index) =>
        [.. Rows.Select(row => row[index]).Where(cell => cell != "" && !Spelling.IsBlank(cell))];

    /// <summary>A row of units, or the lower row of a header. It has no figures, and names no stop.</summary>
    private bool IsPartOfHeader(TableRow row)
    {
        var names = Enumerable.Range(0, Header.Cells.Count)
            .Where(column => HeaderFinder.FieldOf(Header[column]) is Field.Name or Field.Address).ToList();
        var namesNoStop = names.Count > 0 && names.TrueForAll(column => row[column] is "" or "-" or ['(', .., ')']);
        var repeatsFields = row.Cells.Select(HeaderFinder.FieldOf).Where((field, column) =>
            field != Field.None && field == HeaderFinder.FieldOf(Header[column])).Count() > 1;
        return !row.Cells.Any(cell => cell.Any(char.IsDigit)) && (namesNoStop || repeatsFields);
    }

    /// <summary>Titles stand above a header. A stop that stands there must not be lost with them.</summary>
    private void CheckRowsAbove(bool isHeaderChosen, Remarks remarks)
    {
        foreach (var row in Table.Rows.TakeWhile(row => row.Number < Header.Number))
        {
            var text = row.Cells.First(cell => cell != "");
            var isLikeStop = HasCoordinates
                ? HeaderFinder.HoldsPlace(row)
                : row.Filled > 1 && 4 * row.Filled > 3 * Header.Filled;
            if (isLikeStop && !isHeaderChosen)
            {
                remarks.Fault(
                    row.Number,
                    new Message(
                        "sheet.stopAboveHeader",
                        $"'{text}' looks like a stop, but stands above the header in row {Header.Number}"),
                    Question.HeaderRow);
            }
            else
            {
                remarks.Notice(row.Number, SheetMessages.Title(text));
            }
        }
    }
}
