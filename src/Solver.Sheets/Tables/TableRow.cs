namespace Solver.Sheets.Tables;

/// <summary>One row of a <see cref="Table"/>.</summary>
/// <param name="Number">As a spreadsheet numbers it, from 1.</param>
/// <param name="Cells">Each without the spaces around it.</param>
internal sealed record TableRow(int Number, IReadOnlyList<string> Cells)
{
    public int Filled => Cells.Count(cell => cell != "");

    /// <summary>A cell; empty beyond the row's end.</summary>
    public string this[int column] => column < Cells.Count ? Cells[column] : "";
}
