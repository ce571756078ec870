using System.Globalization;
using System.IO.Packaging;
using ClosedXML.Excel;

namespace Solver.Sheets.Tables.Workbooks;

/// <summary>A worksheet in its file. Its cells are read as a stream, so empty ones take no memory.</summary>
/// <param name="Workbook">The workbook that holds it.</param>
/// <param name="Part">Its XML.</param>
/// <param name="Name">The name on its tab.</param>
/// <param name="Position">The place of its tab, from 0.</param>
/// <param name="IsVisible">Whether that tab is shown.</param>
internal sealed record StoredWorksheet(
    StoredWorkbook Workbook, PackagePart Part, string Name, int Position, bool IsVisible)
{
    private static readonly Dictionary<string, XLError> Errors = Enum.GetValues<XLError>()
        .ToDictionary(error => ((XLCellValue)error).ToString(CultureInfo.InvariantCulture));

    /// <summary>Tells of each cell that has a value or a formula, and then of each merged range's corners.</summary>
    public void Read(Action<StoredCell> onCell, Action<CellAddress, CellAddress>? onMerged = null)
    {
        using var xml = new PartReader(Part);
        foreach (var section in xml.Children())
        {
            if (section == "sheetData")
            {
                ReadRows(xml, onCell);
            }
            else if (section == "mergeCells" && onMerged is not null)
            {
                foreach (var _ in xml.Children("mergeCell"))
                {
                    var (first, last) = CellAddress.ParseRange(xml["ref"] ?? "");
                    onMerged(first, last);
                }
            }
        }
    }

    /// <summary>Those of its tables that have a row of headers.</summary>
    public IEnumerable<StoredTable> ReadTables()
    {
        foreach (var part in StoredWorkbook.PartsOf(Part, "table"))
        {
            using var xml = new PartReader(part);
            if (xml.Number("headerRowCount") != 0)
            {
                var name = xml["displayName"] ?? xml["name"] ?? "";
                var (first, last) = CellAddress.ParseRange(xml["ref"] ?? "");
                var hasTotals = xml.Number("totalsRowCount") > 0;
                var headers = xml.Children("tableColumns").SelectMany(_ => xml.Children("tableColumn"))
                    .Select(_ => StoredText.Unescape(xml["name"] ?? "")).Take(last.Column - first.Column + 1);
                yield return new(name, first, last, hasTotals, [.. headers]);
            }
        }
    }

    private static StoredFormula ReadFormula(PartReader xml)
    {
        var group = xml["t"] == "shared" ? xml.Number("si") : null;
        var arrayRange = xml["t"] == "array" ? xml["ref"] : null;
        return new(xml.Text(), group, arrayRange);
    }

    /// <summary>Reads the ISO 8601 form of a date, or of a time of day alone.</summary>
    private static XLCellValue DateOf(string text)
    {
        const DateTimeStyles AsWritten = DateTimeStyles.NoCurrentDateDefault | DateTimeStyles.RoundtripKind;
        return !DateTime.TryParse(text, CultureInfo.InvariantCulture, AsWritten, out var moment) ? text
            : moment.Kind == DateTimeKind.Local ? text
            : moment.Date == default ? moment.TimeOfDay
            : moment;
    }

    /// <summary>A row or a cell that names no place follows the one before.</summary>
    private void ReadRows(PartReader xml, Action<StoredCell> onCell)
    {
        var row = 0;
        foreach (var _ in xml.Children("row"))
        {
            row = xml.Number("r") ?? row + 1;
            var isHidden = xml.IsSet("hidden");
            var column = 0;
            foreach (var address in xml.Children("c").Select(_ => AddressOf(xml["r"], row, column + 1)))
            {
                column = address.Column;
                var cell = ReadCell(xml, address, isHidden);
                if (!cell.Value.IsBlank || cell.Formula is not null)
                {
                    onCell(cell);
                }
            }
        }

        static CellAddress AddressOf(string? named, int row, int column) =>
            named is null ? CellAddress.Checked(row, column) : CellAddress.Parse(named);
    }

    private StoredCell ReadCell(PartReader xml, CellAddress address, bool isInHiddenRow)
    {
        var type = xml["t"];
        var format = Workbook.FormatOf(xml.Number("s") ?? 0);
        XLCellValue value = Blank.Value;
        StoredFormula? formula = null;
        foreach (var child in xml.Children())
        {
            if (child == "f")
            {
                formula = ReadFormula(xml);
            }
            else if (child == "v")
            {
                value = ValueOf(xml.Text(), type, format);
            }
            else if (child == "is")
            {
                value = StoredText.Read(xml);
            }
        }

        return new(address, value, format, formula, isInHiddenRow);
    }

    /// <summary>What is not of its stated type stays text, so that a fault can quote it.</summary>
    private XLCellValue ValueOf(string text, string? type, CellFormat format) => type switch
    {
        "str" or "inlineStr" => StoredText.Unescape(text),
        _ when text == "" => Blank.Value,
        null or "n" => NumberOf(text, format),
        "s" => Workbook.SharedTexts[int.Parse(text, CultureInfo.InvariantCulture)],
        "b" => text == "1" || text.Equals(bool.TrueString, StringComparison.OrdinalIgnoreCase),
        "e" => Errors.TryGetValue(text, out var error) ? error : text,
        "d" => DateOf(text),
        _ => throw new InvalidDataException(),
    };

    private XLCellValue NumberOf(string text, CellFormat format)
    {
        if (!double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            || !double.IsFinite(number))
        {
            return text;
        }

        var isDate = format.IsTime && number >= CellFormat.DaysOfTimeAlone;
        return isDate && Workbook.CountsFrom1904 ? number + CellFormat.DaysTo1904 : number;
    }
}

/// <summary>A range whose columns formulas can name, as in Stops[Minutes]. Its corners take in all its rows.</summary>
internal sealed record StoredTable(
    string Name, CellAddress First, CellAddress Last, bool HasTotals, IReadOnlyList<string> Headers);
