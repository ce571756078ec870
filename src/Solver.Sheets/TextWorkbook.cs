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

    /// <summary>The most memory that writing takes, in bytes, for cells of these lengths in UTF-8.</summary>
    public static long CostOf(IEnumerable<int> cellLengths)
    {
        // The library holds the whole workbook, and each text is copied a few times on its way into the file.
        const int BytesPerCell = 500;
        const int BytesPerLetter = 8;
        return cellLengths.Sum(length => BytesPerCell + ((long)BytesPerLetter * length));
    }

    /// <summary>The file for some rows, whose cells are text or doubles.</summary>
    public static byte[] Write(IReadOnlyList<IReadOnlyList<object>> rows)
    {
        using var workbook = new XLWorkbook();
        var sheet = workbook.AddWorksheet();
        foreach (var (row, values) in rows.Index())
        {
            foreach (var (column, value) in values.Index().Where(cell => cell.Item is not ""))
            {
                var cell = sheet.Cell(row + 1, column + 1);
                var text = $"{value}";
                // The library drops one apostrophe, and marks the cell as Excel does: text, even after an edit.
                cell.Value = value is double number ? number : $"'{text[..Math.Min(text.Length, LongestText)]}";
                var width = Math.Min(WidestColumn, text.Sum(letter => char.IsAscii(letter) ? 1 : 2) + 2);
                sheet.Column(column + 1).Width = Math.Max(sheet.Column(column + 1).Width, width);
            }
        }

        using var file = new MemoryStream();
        workbook.SaveAs(file);
        return file.ToArray();
    }
}
