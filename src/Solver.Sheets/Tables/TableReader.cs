using Solver.Core.Formats;
using Solver.Core.Messages;

namespace Solver.Sheets.Tables;

/// <summary>Reads a file of cells. Its content tells its format, since people rename files.</summary>
internal static class TableReader
{
    /// <summary>
    /// The tables that a file may mean, the likeliest first: a workbook's worksheets, or a text cut at each separator.
    /// </summary>
    /// <exception cref="BadFileException">It holds none.</exception>
    public static IReadOnlyList<Table> Read(NamedFile file)
    {
        var tables = file.Bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..]
            ? WorkbookTables.Read(file)
            : TextTables.Read(file);
        List<Table> filled = [.. tables.Where(table => table.Rows.Count > 0)];
        return filled.Count > 0
            ? filled
            : throw new BadFileException(file.Name, null, new Message("sheet.empty", "the file is empty"));
    }

    /// <summary>Adds a row unless it is empty.</summary>
    /// <exception cref="BadFileException">The table is too large.</exception>
    public static void AddRow(this List<TableRow> rows, NamedFile file, int number, IEnumerable<string> cells)
    {
        var row = new TableRow(number, [.. cells.Take(Table.MostColumns + 1).Select(Tidy)]);
        if (row.Filled == 0)
        {
            return;
        }

        rows.Add(rows.Count < Table.MostRows && row[Table.MostColumns] == "" ? row : throw TooLarge(file, number));
    }

    public static BadFileException TooLarge(NamedFile file, int row) => new(
        file.Name,
        row,
        new Message(
            "sheet.tooLarge", $"a sheet can have at most {Table.MostRows} rows and {Table.MostColumns} columns"));

    /// <summary>Exports write <c>="0171"</c> to keep a number's leading zeros.</summary>
    private static string Tidy(string cell) =>
        cell.Trim().Trim('\uFEFF', '\u200B').Replace('\u00A0', ' ').ReplaceLineEndings("\n") switch
        {
            ['=', '"', .. var text, '"'] => text,
            var text => text,
        };
}
