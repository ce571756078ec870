using ClosedXML.Excel;

namespace Solver.Sheets;

/// <summary>
/// Writes rows as an .xlsx file. Unlike CSV it types its cells, so =1+1 and 0171 stay the text that they are.
/// </summary>
public static class TextWorkbook
{
    public const string MediaType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    /// <summary>Excel's limit for a cell.</summary>
    private const int LongestText = 32_000;

    /// <summary>In characters. They are counted, since measuring them would need the reader's fonts.</summary>
    private const int WidestColumn = 40;

    private const string DateFormat = "yyyy-mm-dd";

    /// <summary>The most memory that writing takes, in bytes, for cells of these lengths in UTF-8.</summary>
    public static long CostOf(IEnumerable<int> cellLengths)
    {
        // The library holds the whole workbook, and each text is copied a few times on its way into the file.
        const int BytesPerCell = 500;
        const int BytesPerLetter = 8;
        return cellLengths.Sum(length => BytesPerCell + ((long)BytesPerLetter * length));
    }

    /// <summary>The file for some rows, whose cells are text or doubles.</summary>
    public static byte[] Write(IReadOnlyList<IReadOnlyList<object>> rows) =>
        Save(workbook => Fill(workbook.AddWorksheet(), rows));

    /// <summary>
    /// The file for some tables, each below its header. A cell may also be a time, a date, or null for none.
    /// </summary>
    public static byte[] WriteTables(IEnumerable<(string Name, IReadOnlyList<IReadOnlyList<object?>> Rows)> tables) =>
        Save(workbook =>
        {
            foreach (var (name, rows) in tables)
            {
                var sheet = workbook.AddWorksheet(name);
                Fill(sheet, rows);
                sheet.Row(1).Style.Font.Bold = true;
                sheet.SheetView.FreezeRows(1);
            }
        });

    private static byte[] Save(Action<XLWorkbook> fill)
    {
        using var workbook = new XLWorkbook();
        fill(workbook);
        using var file = new MemoryStream();
        workbook.SaveAs(file);
        return file.ToArray();
    }

    private static void Fill(IXLWorksheet sheet, IReadOnlyList<IReadOnlyList<object?>> rows)
    {
        foreach (var (row, values) in rows.Index())
        {
            foreach (var (column, value) in values.Index().Where(cell => cell.Item is not ("" or null)))
            {
                var cell = sheet.Cell(row + 1, column + 1);
                var text = $"{value}";
                cell.Value = value switch
                {
                    double number => number,
                    DateTime time => time,
                    DateOnly date => date.ToDateTime(TimeOnly.MinValue),

                    // The library drops one apostrophe, and marks the cell as Excel does: text, even after an edit.
                    _ => $"'{text[..Math.Min(text.Length, LongestText)]}",
                };
                if (value is DateTime or DateOnly)
                {
                    cell.Style.DateFormat.Format = value is DateTime ? $"{DateFormat} hh:mm" : DateFormat;
                }

                var width = Math.Min(WidestColumn, text.Sum(letter => char.IsAscii(letter) ? 1 : 2) + 2);
                sheet.Column(column + 1).Width = Math.Max(sheet.Column(column + 1).Width, width);
            }
        }
    }
}
