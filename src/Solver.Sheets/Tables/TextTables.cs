using CsvHelper;
using Solver.Core.Formats;
using Solver.Core.Messages;

namespace Solver.Sheets.Tables;

/// <summary>Reads CSV, whatever its separator.</summary>
internal static class TextTables
{
    /// <summary>Those that are rare inside a cell come first, and so win a tie.</summary>
    public static readonly char[] Separators = ['\t', ';', '|', ','];

    /// <summary>
    /// The text cut at each separator that it holds; the one that gives the most regular rows comes first.
    /// </summary>
    public static IEnumerable<Table> Read(NamedFile file)
    {
        var (text, guess) = TextDecoding.Decode(file.Bytes);
        if (text.AsSpan().IndexOfAny('\0', '\uFFFD') is >= 0 and var damage)
        {
            var line = text.AsSpan(0, damage).Count('\n') + 1;
            throw line > 1
                ? new BadFileException(
                    file.Name,
                    line,
                    new Message("sheet.damagedLine", "the line has a NUL or a damaged character; type it again"))
                : new BadFileException(
                    file.Name,
                    null,
                    new Message("sheet.notText", "this is neither a workbook nor readable text; save it as CSV"));
        }

        // Excel names the separator in a first line, and does not show that as a row.
        var (separators, body) = text switch
        {
            ['s', 'e', 'p', '=', var named, '\r', '\n', .. var rest] => ([named], rest),
            ['s', 'e', 'p', '=', var named, '\r' or '\n', .. var rest] => ([named], rest),
            _ => (Separators.Where(text.Contains).DefaultIfEmpty(',').ToList(), text),
        };
        var cuts = separators.Select(separator => Cut(file, body, separator))
            .OrderByDescending(cut => Regularity(cut.Rows)).ToList();
        return cuts[0].UnclosedRow is { } row
            ? throw new BadFileException(
                file.Name,
                row,
                new Message("sheet.unclosedQuote", "a quotation mark opens a cell here, and none closes it"))
            : cuts.Where(cut => cut.UnclosedRow is null).Select(cut => new Table(cut.Rows) { GuessedEncoding = guess });
    }

    private static (List<TableRow> Rows, int? UnclosedRow) Cut(NamedFile file, string text, char separator)
    {
        var rows = new List<TableRow>();
        var isMisquoted = false;
        using var reader = CsvReader.Create(new StringReader(text), new CsvReaderOptions
        {
            Separator = separator,
            HasHeader = false,
            SkipEmptyLines = false,
            TrimWhitespace = true,
            OnMalformedRecord = bad => isMisquoted = bad.Reason != CsvMalformedReason.StrayQuote,
        });
        int? unclosed = null;
        for (var row = 1; reader.Read(); row++, isMisquoted = false)
        {
            string[] cells = [.. Enumerable.Range(0, reader.FieldCount).Select(column => reader.GetString(column))];
            // A stray mark does no harm unless it swallows the rows after it.
            var swallowsRows = cells.Any(cell => cell.AsSpan().ContainsAny('\r', '\n')
                && (isMisquoted || IsBetweenDittos(cell, separator, cells.Length)));
            unclosed ??= swallowsRows ? row : null;
            rows.AddRow(file, row, cells);
        }

        return (rows, unclosed);
    }

    /// <summary>Two bare ditto marks in one column quote all that lies between them, which is a whole row.</summary>
    private static bool IsBetweenDittos(string cell, char separator, int width) =>
        cell.EndsWith(separator) && cell.Count(letter => letter == separator) >= width - 1;

    /// <summary>How many rows have the commonest number of cells, other than one.</summary>
    private static int Regularity(List<TableRow> rows) => rows.Where(row => row.Cells.Count > 1)
        .CountBy(row => row.Cells.Count).Select(width => width.Value).DefaultIfEmpty().Max();
}
