using Solver.Core.Formats;
using Solver.Sheets.Tables;
using Solver.Sheets.Values;

namespace Solver.Sheets.Travel;

/// <summary>
/// Reads a matrix from CSV or a workbook: seconds, unless its corner or a title names another unit. It may have labels
/// above and before its numbers. An empty cell is no way.
/// </summary>
internal static class MatrixSheet
{
    private const int MostBadCells = 100;

    /// <summary>
    /// Reads the matrix for a number of stops, which tells labels from values even where they are numbers.
    /// </summary>
    /// <exception cref="BadFileException">It has another size, or many cells that are no times.</exception>
    public static Matrix Read(NamedFile file, int stops, Remarks remarks)
    {
        var table = TableReader.Read(file)[0];
        var rows = WithoutTitles(table);
        var width = WidthOf(rows);
        var (top, left) = (rows.Count - stops, width - stops);
        // A matrix for one stop too many would otherwise pass for one with labels.
        if (top is not (0 or 1) || left is not (0 or 1)
            || (top == 1 && !AreLabels(rows[0].Cells.Skip(left).Take(stops)))
            || (left == 1 && !AreLabels(rows.Skip(top).Select(row => row[0]))))
        {
            throw MatrixFit.WrongSize(file.Name, rows.Count, width, stops);
        }

        var body = rows[top..];
        var unit = table.Rows.SkipLast(stops).Select(row => Spans.UnitIn(row[0])).LastOrDefault(unit => unit > 0);
        var mark = table.Worksheet is not null
            ? '.'
            : body.SelectMany(row => row.Cells.Skip(left)).Select(Numbers.DecimalMarkOf)
                .FirstOrDefault(mark => mark is not null);
        var badCells = 0;
        return new([.. body.Select(row => Enumerable.Range(left, stops).Select(column => Read(row, column)).ToArray())])
        {
            RowLabels = left == 1 ? [.. body.Select(row => row[0])] : [],
            ColumnLabels = top == 1 ? [.. Enumerable.Range(left, stops).Select(column => rows[0][column])] : [],
            IsUnitAssumed = unit is null,
        };

        double? Read(TableRow row, int column)
        {
            try
            {
                return Spelling.IsBlank(row[column]) ? null : Spans.Parse(row[column], unit ?? 1, mark);
            }
            catch (FormatException error)
            {
                remarks.Fault(row.Number, $"{Table.LettersOf(column)}: {error.Message}");
                return ++badCells < MostBadCells
                    ? null
                    : throw new BadFileException(file.Name, null, "too many cells are no times; is this a matrix?");
            }
        }
    }

    /// <summary>Whether a table ends in a square of times that has zeros or nothing on its diagonal.</summary>
    public static bool LooksLikeOne(Table table)
    {
        var rows = WithoutTitles(table);
        var width = WidthOf(rows);
        static bool Fits(string cell, bool isOnDiagonal) => Spelling.IsBlank(cell)
            || (cell.Any(char.IsDigit) && !(isOnDiagonal && cell.AsSpan().ContainsAnyInRange('1', '9')));
        bool EndsInSquare(int size)
        {
            var square = rows.TakeLast(size).SelectMany((row, line) => Enumerable.Range(0, size)
                .Select(place => (Cell: row[width - size + place], IsOnDiagonal: place == line)));
            return square.All(each => Fits(each.Cell, each.IsOnDiagonal))
                && 2 * square.Count(each => !each.IsOnDiagonal && each.Cell != "") > size * (size - 1);
        }

        // Labels may add a row and a column.
        var side = Math.Min(rows.Count, width);
        return side > 1 && Math.Abs(rows.Count - width) <= 1
            && (EndsInSquare(side) || (side > 2 && EndsInSquare(side - 1)));
    }

    private static List<TableRow> WithoutTitles(Table table) =>
        [.. table.Rows.SkipWhile(row => row.Filled == 1 && row[0].Any(char.IsLetter))];

    private static int WidthOf(List<TableRow> rows) =>
        rows.Select(row => row.Cells.Count - row.Cells.Reverse().TakeWhile(cell => cell == "").Count())
            .DefaultIfEmpty().Max();

    /// <summary>Names, or numbers that count up by one.</summary>
    private static bool AreLabels(IEnumerable<string> cells) =>
        cells.Any(cell => cell.Any(char.IsLetter) && !Spelling.IsBlank(cell))
        || cells.Select((cell, index) => Numbers.Parse(cell, '.') - index).Distinct().ToList() is [not null];
}
