using System.Globalization;
using System.IO.Compression;
using ClosedXML.Excel;
using Solver.Core.Formats;

namespace Solver.Sheets.Tables;

/// <summary>Reads .xlsx workbooks. Numbers and times become text that can be read in one way only.</summary>
internal static class WorkbookTables
{
    /// <summary>A matrix of a thousand places. It bounds the memory, since a workbook is loaded whole.</summary>
    private const long MostUnpackedBytes = 50_000_000;

    private const int MostCells = 2_000_000;

    /// <summary>Each worksheet that is not hidden.</summary>
    public static IEnumerable<Table> Read(NamedFile file)
    {
        try
        {
            CheckUnpackedSize(file);
            using var workbook = new XLWorkbook(new MemoryStream(file.Bytes));
            return
            [
                .. workbook.Worksheets.Where(sheet => sheet.Visibility == XLWorksheetVisibility.Visible)
                    .Select(sheet => new Table(RowsOf(sheet, file)) { Worksheet = sheet.Name }),
            ];
        }
        catch (Exception error) when (error is not (BadFileException or OutOfMemoryException))
        {
            // The library throws whatever its parsers do.
            throw new BadFileException(
                file.Name, null, "this workbook is damaged, locked or not .xlsx; save it as .xlsx or CSV");
        }
    }

    private static void CheckUnpackedSize(NamedFile file)
    {
        using var zip = new ZipArchive(new MemoryStream(file.Bytes));
        if (zip.Entries.Sum(entry => entry.Length) > MostUnpackedBytes)
        {
            throw new BadFileException(
                file.Name, null, $"the file unpacks to more than the limit of {ByteSize.Format(MostUnpackedBytes)}");
        }
    }

    /// <summary>
    /// A cell that is merged over several rows, as a courier's name often is, counts in each of them.
    /// </summary>
    private static List<TableRow> RowsOf(IXLWorksheet sheet, NamedFile file)
    {
        var used = sheet.CellsUsed(XLCellsUsedOptions.Contents).ToLookup(cell => cell.Address.RowNumber);
        var tall = sheet.MergedRanges.Where(range => range.RowCount() > 1)
            .Select(range => (Top: range.FirstCell(), LastRow: range.RangeAddress.LastAddress.RowNumber)).ToList();
        var (rows, count) = (new List<TableRow>(), 0);
        foreach (var row in used.OrderBy(row => row.Key))
        {
            var merged = tall.Where(range => range.Top.Address.RowNumber < row.Key && row.Key <= range.LastRow);
            List<IXLCell> filled = [.. row, .. merged.Select(range => range.Top)];
            var cells = new string[filled.Max(cell => cell.Address.ColumnNumber)];
            Array.Fill(cells, "");
            filled.ForEach(cell => cells[cell.Address.ColumnNumber - 1] = TextOf(cell));
            count += cells.Length;
            rows.AddRow(file, row.Key, count <= MostCells ? cells : throw TableReader.TooLarge(file, row.Key));
        }

        return rows;
    }

    private static string TextOf(IXLCell cell)
    {
        // A formula is worked out only if no program has left its value in the file.
        var value = cell.CachedValue.IsBlank ? cell.Value : cell.CachedValue;
        return value.Type switch
        {
            // A format of zeros alone keeps those at the start of a phone number.
            XLDataType.Number => value.GetNumber().ToString(
                (cell.Style.NumberFormat.Format is { Length: > 1 } zeros && zeros.Trim('0') == "" ? zeros : "0")
                + ".###############",
                CultureInfo.InvariantCulture),
            XLDataType.TimeSpan or XLDataType.DateTime => TimeOf(value.GetUnifiedNumber()),
            _ => value.ToString(CultureInfo.InvariantCulture),
        };
    }

    /// <summary>A time alone lies on the workbook's first days, in 1900 or 1904.</summary>
    private static string TimeOf(double days)
    {
        const int daysTo1904 = 1462;
        days -= days is >= daysTo1904 and < daysTo1904 + 2 ? daysTo1904 : 0;
        var seconds = (long)Math.Round(days * TimeSpan.SecondsPerDay);
        return days < 2
            ? $"{seconds / 3600}:{seconds / 60 % 60:00}:{seconds % 60:00}"
            : DateTime.FromOADate(0).AddSeconds(seconds).ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture);
    }
}
