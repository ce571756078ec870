using Solver.Core.Formats;
using Solver.Sheets.Columns;
using Solver.Sheets.Stops;
using Solver.Sheets.Tables;
using Solver.Sheets.Values;

namespace Solver.Sheets.Travel;

/// <summary>Where in a table the times of a matrix stand.</summary>
/// <param name="Rows">One for each stop.</param>
/// <param name="Columns">The index of one for each stop.</param>
/// <param name="Header">The row of labels, if there is one.</param>
/// <param name="LabelColumn">The column of labels, if there is one.</param>
internal sealed record MatrixLayout(List<TableRow> Rows, List<int> Columns, TableRow? Header, int? LabelColumn)
{
    /// <summary>
    /// The rows and columns that bear the stops' names, whatever else the table holds; null unless every stop has
    /// exactly one of each.
    /// </summary>
    public static MatrixLayout? ByNames(Table table, IReadOnlyList<StopRow> stops)
    {
        var names = stops.Select(stop => Spelling.Plain(stop.Name)).ToHashSet();
        List<int>? PlacesOfNames(IEnumerable<string> cells)
        {
            var named = cells.Select(Spelling.Plain).Index().Where(cell => names.Contains(cell.Item)).ToList();
            var isEachOnce = named.Count == stops.Count && named.DistinctBy(cell => cell.Item).Count() == stops.Count;
            return isEachOnce ? named.ConvertAll(cell => cell.Index) : null;
        }

        var header = table.Rows.Take(HeaderFinder.MostTitleRows)
            .FirstOrDefault(row => PlacesOfNames(row.Cells) is not null);
        if (header is null)
        {
            return null;
        }

        var columns = PlacesOfNames(header.Cells)!;
        List<TableRow> below = [.. table.Rows.Where(row => row.Number > header.Number)];
        foreach (var column in Enumerable.Range(0, table.Width).Except(columns))
        {
            if (PlacesOfNames(below.Select(row => row[column])) is { } places)
            {
                return new(places.ConvertAll(place => below[place]), columns, header, column);
            }
        }

        return null;
    }

    /// <summary>The number of stops tells labels from values, even where they are numbers.</summary>
    /// <exception cref="BadFileException">The table has another size.</exception>
    public static MatrixLayout BySize(Table table, int stops, string fileName)
    {
        var rows = WithoutTitles(table);
        var width = WidthOf(rows);
        var top = rows.Count - stops;
        var left = width - stops;
        // A matrix for one stop too many would otherwise pass for one with labels.
        if (top is not (0 or 1) || left is not (0 or 1)
            || (top == 1 && !AreLabels(rows[0].Cells.Skip(left).Take(stops)))
            || (left == 1 && !AreLabels(rows.Skip(top).Select(row => row[0]))))
        {
            throw MatrixFit.WrongSize(fileName, rows.Count, width, stops);
        }

        var hasRowLabels = left == 1 && rows.Skip(top).Any(row => row[0] != "");
        return new(rows[top..], [.. Enumerable.Range(left, stops)], top == 1 ? rows[0] : null, hasRowLabels ? 0 : null);
    }

    /// <summary>Whether a table ends in a square of times that has zeros or nothing on its diagonal.</summary>
    public static bool LooksLikeMatrix(Table table)
    {
        var rows = WithoutTitles(table);
        var width = WidthOf(rows);
        static bool Fits(string cell, bool isOnDiagonal) => Spelling.IsBlank(cell)
            || (CellShapes.IsFigure(cell) && !(isOnDiagonal && cell.AsSpan().ContainsAnyInRange('1', '9')));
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

    /// <summary>Leaves out the titles above the table, and the fences around one that was pasted as Markdown.</summary>
    private static List<TableRow> WithoutTitles(Table table) =>
    [
        .. table.Rows.Where(row => !row[0].StartsWith("```", StringComparison.Ordinal))
            .SkipWhile(row => row.Filled == 1 && row[0].Any(char.IsLetter)),
    ];

    private static int WidthOf(List<TableRow> rows) =>
        rows.Select(row => row.Cells.Count - row.Cells.Reverse().TakeWhile(cell => cell == "").Count())
            .DefaultIfEmpty().Max();

    /// <summary>Names, numbers that count up by one, or nothing at all.</summary>
    private static bool AreLabels(IEnumerable<string> cells) =>
        cells.Any(cell => cell.Any(char.IsLetter) && !Spelling.IsBlank(cell))
        || cells.All(cell => cell == "")
        || cells.Select((cell, index) => Numbers.Parse(cell, '.') - index).Distinct().ToList() is [not null];
}
