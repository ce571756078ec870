using System.Globalization;
using ClosedXML.Excel;
using ExcelNumberFormat;

namespace Solver.Sheets.Tables.Workbooks;

/// <summary>What a cell's number format says of its value. Numbers and times become text with one reading.</summary>
/// <param name="IsTime">A number counts days, and is a date, a time of day or a length of time.</param>
/// <param name="LeastDigits">A format of zeros alone keeps those at the start of a phone number.</param>
internal readonly record struct CellFormat(bool IsTime, int LeastDigits)
{
    /// <summary>From day 0 of most workbooks to day 0 of those that count from 1904.</summary>
    public const int DaysTo1904 = 1462;

    /// <summary>A time alone lies on a workbook's first days.</summary>
    public const int DaysOfTimeAlone = 2;

    private const int FirstDayOfYear10000 = 2_958_466;

    /// <summary>Excel's limit.</summary>
    private const int LongestCode = 255;

    private const string Decimals = ".###############";

    public static CellFormat General { get; } = new(IsTime: false, LeastDigits: 1);

    /// <summary>A format that a file names only by its number. Those from 27 on include East Asian times.</summary>
    public static CellFormat BuiltIn(int id) => General with
    {
        IsTime = id is (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 45 and <= 47) or (>= 50 and <= 58),
    };

    /// <summary>A format that a file spells out, such as <c>hh:mm</c> or <c>000000</c>.</summary>
    public static CellFormat Of(string code)
    {
        if (code.Length is 0 or > LongestCode)
        {
            return General;
        }

        var parsed = new NumberFormat(code);
        return new(parsed.IsDateTimeFormat || parsed.IsTimeSpanFormat, code.Trim('0') == "" ? code.Length : 1);
    }

    public string TextOf(XLCellValue value) => value.Type switch
    {
        XLDataType.Number when !IsTime => TextOf(value.GetNumber()),
        XLDataType.Number or XLDataType.TimeSpan or XLDataType.DateTime => TimeOf(value.GetUnifiedNumber()),
        _ => value.ToString(CultureInfo.InvariantCulture),
    };

    private string TextOf(double number) => number.ToString(
        LeastDigits == 1 ? "0" + Decimals : new string('0', LeastDigits) + Decimals, CultureInfo.InvariantCulture);

    private string TimeOf(double days)
    {
        if (Math.Abs(days) >= FirstDayOfYear10000 - 1)
        {
            return TextOf(days);
        }

        days -= days is >= DaysTo1904 and < DaysTo1904 + DaysOfTimeAlone ? DaysTo1904 : 0;
        var seconds = (long)Math.Round(Math.Abs(days) * TimeSpan.SecondsPerDay);
        var sign = days < 0 ? "-" : "";
        return days < DaysOfTimeAlone
            ? $"{sign}{seconds / 3600}:{seconds / 60 % 60:00}:{seconds % 60:00}"
            : DateTime.FromOADate(0).AddSeconds(seconds).ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture);
    }
}
