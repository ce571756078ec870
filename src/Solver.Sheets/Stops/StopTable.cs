using Solver.Sheets.Tables;
using Solver.Sheets.Values;

namespace Solver.Sheets.Stops;

/// <summary>The table of stops in a file: its header, what each column holds, and the rows below.</summary>
internal sealed class StopTable
{
    /// <summary>How far down a header is looked for, below titles.</summary>
    private const int MostTitleRows = 30;

    private const int Samples = 3;

    private readonly TableRow _units = new(0, []);

    private StopTable(Table table, IReadOnlyDictionary<string, Field> chosen)
    {
        // Of rows that are alike in this, the first is taken.
        var header = table.Rows.Take(MostTitleRows).MaxBy(row => (FieldsIn(row), FieldsIn(row) > 0 ? 0 : row.Filled))!;
        (Table, Header) = (table, header);
        // A printed list repeats its header on each page.
        Rows = [.. table.Rows.Where(row => row.Number > header.Number && !row.Cells.SequenceEqual(header.Cells))];
        var choices = chosen.ToLookup(choice => IndexOf(choice.Key), choice => choice.Value);
        Columns = [.. Enumerable.Range(0, table.Width).Select(index => ColumnAt(index, choices[index]))];
        if (Rows is [var first, ..] && Cell(first, Field.Name) + Cell(first, Field.Address) == ""
            && !first.Cells.Any(cell => cell.Any(char.IsDigit)))
        {
            // A row of units below the header.
            (_units, Rows) = (first, [.. Rows.Skip(1)]);
        }
    }

    public Table Table { get; }

    public TableRow Header { get; }

    public IReadOnlyList<TableRow> Rows { get; }

    public IReadOnlyList<Column> Columns { get; }

    /// <summary>Reads the table whose header names the most fields.</summary>
    /// <param name="file">The sheet.</param>
    /// <param name="chosen">The user's own choice for some columns, each named by its header or its letters.</param>
    /// <param name="remarks">Is told what is amiss with the columns.</param>
    public static StopTable Read(NamedFile file, IReadOnlyDictionary<string, Field> chosen, Remarks remarks)
    {
        var tables = TableReader.Read(file).Select(table => new StopTable(table, chosen))
            .OrderByDescending(table => FieldsIn(table.Header)).ToList();
        var best = tables[0];
        foreach (var other in tables.Skip(1).Where(other => other.Table.Worksheet is not null && other.Has(Field.Name)))
        {
            remarks.Notice(null, $"the worksheet '{best.Table.Worksheet}' is read, but not '{other.Table.Worksheet}'");
        }

        if (best.Table.GuessedEncoding is { } encoding)
        {
            remarks.Notice(null, $"the text is read as {encoding}; if names look wrong, save it as CSV UTF-8");
        }

        foreach (var name in chosen.Keys.Where(name => best.IndexOf(name) < 0))
        {
            remarks.Fault(best.Header.Number, $"there is no column '{name}'");
        }

        best.CheckColumns(remarks);
        return best;
    }

    public bool Has(Field field) => Columns.Any(column => column.Field == field);

    /// <summary>A row's text for a field; empty if it has none.</summary>
    public string Cell(TableRow row, Field field) => string.Join(
        ", ",
        Columns.Index().Where(column => column.Item.Field == field).Select(column => row[column.Index])
            .Where(cell => cell != ""));

    public string HeaderOf(Field field) => Cell(Header, field);

    /// <summary>The seconds that a bare number of service counts.</summary>
    public int ServiceUnit => Spans.UnitIn($"{HeaderOf(Field.Service)} {Cell(_units, Field.Service)}") ?? Spans.Minute;

    /// <summary>One known word may be chance, as in a title.</summary>
    private static int FieldsIn(TableRow row) =>
        row.Cells.Select(Headers.FieldOf).Where(field => field != Field.None).Distinct().Count() is > 1 and var count
            ? count
            : 0;

    /// <summary>The column with these letters, or else with this header; -1 if there is none.</summary>
    private int IndexOf(string name)
    {
        var all = Enumerable.Range(0, Table.Width);
        return all.Where(index => Table.LettersOf(index) == name)
            .Concat(all.Where(index => Spelling.Plain(Header[index]) == Spelling.Plain(name))).FirstOrDefault(-1);
    }

    private Column ColumnAt(int index, IEnumerable<Field> chosen)
    {
        var (letters, header) = (Table.LettersOf(index), Header[index]);
        var cells = Rows.Select(row => row[index]).Where(cell => cell != "").ToList();
        // Beside a column of names, one that is headed Stop or Customer and holds only digits is a numbering.
        var isNumbering = Headers.FieldOf(header) == Field.Name && cells.TrueForAll(cell => cell.All(char.IsDigit))
            && Header.Cells.Count(other => Headers.FieldOf(other) == Field.Name) > 1;
        var field = chosen.LastOrDefault(isNumbering ? Field.None : Headers.FieldOf(header));
        return new(letters, header, field, [.. cells.Take(Samples)]);
    }

    private void CheckColumns(Remarks remarks)
    {
        var row = Header.Number;
        foreach (var column in Columns.Where(column => column is { Field: Field.None, Samples.Count: > 0 }))
        {
            remarks.Notice(row, $"column {column.Letters}, '{column.Header}', is not read");
        }

        foreach (var same in Columns.GroupBy(column => column.Field))
        {
            if (same.Key is not (Field.None or Field.Address or Field.Phone or Field.Note)
                && same.ToList() is [var one, var other, ..])
            {
                remarks.Fault(row, $"the columns '{one.Header}' and '{other.Header}' mean the same; choose one");
            }
        }

        if (!Has(Field.Name) && !Has(Field.Address))
        {
            remarks.Fault(row, "no column is headed Name or Address; say which column holds what");
        }

        if (Has(Field.Latitude) != Has(Field.Longitude))
        {
            remarks.Fault(row, "latitude and longitude need a column each; say which column holds what");
        }
    }
}
