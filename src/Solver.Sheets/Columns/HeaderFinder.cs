using Solver.Sheets.Stops;
using Solver.Sheets.Tables;
using Solver.Sheets.Values;

namespace Solver.Sheets.Columns;

/// <summary>Finds the row of a table that is its header.</summary>
internal static class HeaderFinder
{
    /// <summary>How far down a header is looked for, below titles.</summary>
    public const int MostTitleRows = 30;

    /// <summary>Stands in for the header of a sheet that has none.</summary>
    public static readonly TableRow NoHeader = new(0, []);

    /// <summary>The row that the user chose; null without a choice, or if this table has no such row.</summary>
    public static TableRow? Chosen(Table table, ImportSettings settings)
    {
        if (settings.HeaderRow is { } number)
        {
            return number == 0 ? NoHeader : table.Rows.FirstOrDefault(row => row.Number == number);
        }

        if (settings.Choices?.Header is not { } cells)
        {
            return null;
        }

        // The header is still the same after a column is added or renamed.
        var wanted = cells.Where(cell => !string.IsNullOrEmpty(cell)).ToHashSet();
        int SharedBy(TableRow row) => row.Cells.Distinct().Count(wanted.Contains);
        var nearest = table.Rows.Take(MostTitleRows).MaxBy(SharedBy)!;
        return wanted.Count == 0 ? NoHeader : 2 * SharedBy(nearest) > wanted.Count ? nearest : null;
    }

    /// <summary>The row that names the most fields, or else the fullest row of words above the first figures.</summary>
    public static TableRow Find(Table table)
    {
        List<TableRow> top = [.. table.Rows.Take(MostTitleRows)];
        // Of rows that are alike in this, the first is taken.
        var best = top.MaxBy(FieldsIn)!;
        if (FieldsIn(best) > 0)
        {
            var above = top.ElementAtOrDefault(top.IndexOf(best) - 1);
            return above is not null && IsUpperTier(above, best) ? above : best;
        }

        // The row of a stop may well be fuller than the header, so fullness counts only up to a majority.
        var width = top.Max(row => row.Filled);
        var wide = top.Find(row => 2 * row.Filled > width)!;
        return HoldsPlace(wide) || wide.Cells.Count(CellShapes.IsFigure) * 2 > wide.Filled ? NoHeader : wide;
    }

    /// <summary>How many fields a row names, if it is a header. One known word may be chance, as in a title.</summary>
    public static int FieldsIn(TableRow row)
    {
        var count = HoldsPlace(row) ? 0 : row.Cells.Select(FieldOf).Distinct().Count(field => field != Field.None);
        return count > 1 ? count : 0;
    }

    /// <summary>Whether a row has coordinates, which makes it a stop.</summary>
    public static bool HoldsPlace(TableRow row) =>
        row.Cells.Count(CellShapes.IsFineAngle) > 1 || row.Cells.Any(CoordinatePairs.IsPair);

    /// <summary>What a cell names as a header, whatever stands below it.</summary>
    public static Field FieldOf(string cell) => cell == "" || Headers.SenseOf(cell).HasAny(Sense.Unknown)
        ? Field.None
        : new ColumnGuesser(cell, []).Best().Field;

    /// <summary>A header of two rows leaves gaps in the lower, as in "Name, Window" above ", From, To".</summary>
    private static bool IsUpperTier(TableRow upper, TableRow lower) =>
        upper.Number == lower.Number - 1 && upper.Filled > 1 && !upper.Cells.Any(CellShapes.IsFigure)
        && upper.Cells.Where((cell, column) => lower[column] == "" && FieldOf(cell) == Field.Name).Any();
}
