using System.Globalization;

namespace Solver.Sheets.Tables.Workbooks;

/// <summary>A place on a worksheet. Rows and columns count from 1.</summary>
internal readonly record struct CellAddress(int Row, int Column)
{
    private const int LastRow = 1_048_576;
    private const int LastColumn = 16_384;

    /// <summary>Reads an address such as B12.</summary>
    /// <exception cref="FormatException">It is none.</exception>
    public static CellAddress Parse(ReadOnlySpan<char> text)
    {
        var column = 0;
        while (text is [var letter, .. var rest] && char.IsAsciiLetter(letter) && column <= LastColumn)
        {
            column = (26 * column) + char.ToUpperInvariant(letter) - 'A' + 1;
            text = rest;
        }

        return Checked(int.Parse(text, NumberStyles.None, CultureInfo.InvariantCulture), column);
    }

    /// <summary>Reads the corners of a range such as B2:C9, or of a single cell.</summary>
    public static (CellAddress First, CellAddress Last) ParseRange(string text)
    {
        var corners = text.Replace("$", "").Split(':');
        return (Parse(corners[0]), Parse(corners[^1]));
    }

    /// <exception cref="FormatException">It lies outside every worksheet.</exception>
    public static CellAddress Checked(int row, int column) =>
        row is >= 1 and <= LastRow && column is >= 1 and <= LastColumn ? new(row, column) : throw new FormatException();
}
