using System.Globalization;
using ClosedXML.Excel;
using Solver.Sheets;
using Solver.Sheets.Tables;

namespace Solver.Cli.Tests.Workbooks;

/// <summary>The plain way to read a workbook, to hold the streaming one against: a library loads all of it.</summary>
internal static class WholeWorkbook
{
    /// <summary>A line for each cell that is not empty.</summary>
    public static List<string> Read(byte[] bytes)
    {
        using var workbook = new XLWorkbook(new MemoryStream(bytes));
        return LinesOf(workbook.Worksheets.Where(sheet => sheet.Visibility == XLWorksheetVisibility.Visible)
            .Select(sheet => new Table(RowsOf(sheet, new("whole.xlsx", bytes))) { Worksheet = sheet.Name }));
    }

    /// <summary>The same lines, from the product's reader.</summary>
    public static List<string> Stream(byte[] bytes) => LinesOf(WorkbookTables.Read(new("stops.xlsx", bytes)));

    private static List<string> LinesOf(IEnumerable<Table> tables) =>
    [
        .. from table in tables
           from row in table.Rows
           from cell in row.Cells.Index()
           where cell.Item != ""
           select $"{table.Worksheet}!{Table.LettersOf(cell.Index)}{row.Number} {cell.Item}",
    ];

    private static List<TableRow> RowsOf(IXLWorksheet sheet, NamedFile file)
    {
        var rows = new List<TableRow>();
        var filled = sheet.CellsUsed(XLCellsUsedOptions.Contents).Where(cell => TextOf(cell).Trim() != "");
        foreach (var row in filled.GroupBy(cell => cell.Address.RowNumber).OrderBy(row => row.Key))
        {
            var merged = sheet.MergedRanges
                .Where(range => range.FirstRow().RowNumber() < row.Key && row.Key <= range.LastRow().RowNumber());
            List<IXLCell> shown = [.. row, .. merged.Select(range => range.FirstCell())];
            var cells = new string[shown.Max(cell => cell.Address.ColumnNumber)];
            Array.Fill(cells, "");
            shown.ForEach(cell => cells[cell.Address.ColumnNumber - 1] = TextOf(cell));
            rows.AddRow(file, row.Key, cells);
        }

        return rows;
    }

    private static string TextOf(IXLCell cell)
    {
        var value = cell.CachedValue.IsBlank ? cell.Value : cell.CachedValue;
        var digits = cell.Style.NumberFormat.Format is { Length: > 1 } zeros && zeros.Trim('0') == "" ? zeros : "0";
        return value.Type switch
        {
            XLDataType.Number => value.GetNumber().ToString($"{digits}.###############", CultureInfo.InvariantCulture),
            XLDataType.TimeSpan or XLDataType.DateTime => TimeOf(value.GetUnifiedNumber()),
            _ => value.ToString(CultureInfo.InvariantCulture),
        };
    }

    private static string TimeOf(double days)
    {
        days -= days is >= 1462 and < 1464 ? 1462 : 0;
        var seconds = (long)Math.Round(days * TimeSpan.SecondsPerDay);
        return days < 2
            ? $"{seconds / 3600}:{seconds / 60 % 60:00}:{seconds % 60:00}"
            : DateTime.FromOADate(0).AddSeconds(seconds).ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture);
    }
}
