namespace Solver.Sheets.Tables;

/// <summary>A worksheet, or a text file, as rows of text.</summary>
/// <param name="Rows">Those that are not empty.</param>
internal sealed record Table(IReadOnlyList<TableRow> Rows)
{
    public const int MostRows = 5100;
    public const int MostColumns = 5100;

    /// <summary>The worksheet's name; null for a text file.</summary>
    public string? Worksheet { get; init; }

    /// <summary>The encoding of a text file, if that had to be guessed.</summary>
    public string? GuessedEncoding { get; init; }

    public int Width => Rows.Select(row => row.Cells.Count).DefaultIfEmpty().Max();

    /// <summary>A column's letters in a spreadsheet, from its index.</summary>
    public static string LettersOf(int column) =>
        (column < 26 ? "" : LettersOf((column / 26) - 1)) + (char)('A' + (column % 26));
}
