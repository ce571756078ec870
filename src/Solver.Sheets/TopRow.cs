using Solver.Sheets.Tables;

namespace Solver.Sheets;

/// <summary>One of the first rows of a sheet, for a user to choose the header among.</summary>
/// <param name="Row">Its number.</param>
/// <param name="Cells">Its first cells that are not empty.</param>
public sealed record TopRow(int Row, IReadOnlyList<string> Cells)
{
    private const int MostCells = 30;

    internal static TopRow Of(TableRow row) =>
        new(row.Number, [.. row.Cells.Where(cell => cell != "").Take(MostCells)]);
}
