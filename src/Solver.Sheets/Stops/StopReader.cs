using System.Text.RegularExpressions;
using Solver.Core.Rounds;
using Solver.Sheets.Tables;
using Solver.Sheets.Values;

namespace Solver.Sheets.Stops;

/// <summary>
/// Reads the cells of a <see cref="StopTable"/>. What it cannot be sure of is a fault that names the row.
/// </summary>
internal sealed partial class StopReader(StopTable table, Remarks remarks)
{
    private static readonly string[] DepotWords = ["depot", "warehouse", "仓库", "配送站", "配送中心", "起点"];

    private readonly int _serviceUnit = table.ServiceUnit;

    private readonly char? _decimalMark = table.Table.Worksheet is not null
        ? '.'
        : table.Rows.SelectMany(row => new[] { table.Cell(row, Field.Service), table.Cell(row, Field.Latitude) })
            .Select(Numbers.DecimalMarkOf).FirstOrDefault(mark => mark is not null);

    private (string Text, int Row)? _date;

    public List<StopRow> Read()
    {
        var stops = new List<StopRow>();
        foreach (var row in table.Rows)
        {
            if (IsAside(row))
            {
                remarks.Notice(row.Number, $"'{row.Cells.First(cell => cell != "")}' is passed over, as no stop");
            }
            else if (row.Cells.Skip(table.Header.Cells.Count).Any(cell => cell != "") && table.Table.Worksheet is null)
            {
                remarks.Fault(row.Number, "the row has more cells than the header; put text with a comma in quotes");
            }
            else
            {
                stops.Add(StopOf(row, stops.Count));
            }
        }

        return stops;
    }

    /// <summary>A line of totals or a footnote. Without coordinates, a name alone may well be a stop.</summary>
    private bool IsAside(TableRow row)
    {
        bool Lacks(Field field) => table.Cell(row, field) == "";
        var first = Spelling.Plain(row.Cells.First(cell => cell != ""));
        var isInTheMidst = row != table.Rows[^1] && !Lacks(Field.Name);
        var isLoneText = row.Filled == 1 && (first.StartsWith('#') || (table.Has(Field.Latitude) && !isInTheMidst));
        return Lacks(Field.Address) && (isLoneText || (Totals().IsMatch(first) && !IsAPlace(row, first)));
    }

    /// <summary>A fuel station may be called Total. A line of totals has no latitude, or a sum of them.</summary>
    private bool IsAPlace(TableRow row, string first) => table.Has(Field.Latitude)
        ? Numbers.Parse(Spelling.Plain(table.Cell(row, Field.Latitude)).Replace(',', '.'), '.') is >= -90 and <= 90
        : first.Contains(' ') && !first.Contains(':');

    private StopRow StopOf(TableRow row, int index)
    {
        var (name, address) = (Text(row, Field.Name), Text(row, Field.Address));
        var phone = Text(row, Field.Phone);
        if (phone is not null && Rounded().IsMatch(phone))
        {
            remarks.Notice(row.Number, $"a spreadsheet has rounded the phone number '{phone}'; format it as text");
        }

        return new(row.Number, index, name ?? address ?? $"#{row.Number}")
        {
            Contact = new(address, phone, Text(row, Field.Note)),
            Location = LocationOf(row),
            Service = Value(row, Field.Service, ServiceOf) ?? 0,
            Windows = WindowsOf(row),
            Courier = Text(row, Field.Courier),
            IsCalledDepot = DepotWords.Intersect([Spelling.Key(name ?? ""), Spelling.Key(table.Cell(row, Field.Type))])
                .Any(),
        };
    }

    private string? Text(TableRow row, Field field)
    {
        var text = table.Cell(row, field);
        if (text.Length > RoundLimits.LongestDescription)
        {
            Fault(row, field, $"is longer than the limit of {RoundLimits.LongestDescription} characters");
        }

        return text == "" ? null : text;
    }

    private T? Value<T>(TableRow row, Field field, Func<string, T> parse)
        where T : struct
    {
        try
        {
            return table.Cell(row, field) is var text && Spelling.IsBlank(text) ? null : parse(text);
        }
        catch (FormatException error)
        {
            Fault(row, field, error.Message);
            return null;
        }
    }

    private void Fault(TableRow row, Field field, string text) =>
        remarks.Fault(row.Number, $"{table.HeaderOf(field)}: {text}");

    private int ServiceOf(string text) => Spans.Parse(text, _serviceUnit, _decimalMark) switch
    {
        > ClockTimes.Day => throw new FormatException($"'{text}' is more than a day"),
        // Five minutes, in a cell that has lost its format as a time, reads 0.0035.
        > 0 and < 3 when _serviceUnit > 1 =>
            throw new FormatException($"'{text}' could be minutes or a share of a day; write it as 5 min"),
        var seconds => (int)Math.Round(seconds),
    };

    private Coordinates? LocationOf(TableRow row)
    {
        var latitude = Value(row, Field.Latitude, text => Degrees.Parse(text, isLatitude: true));
        var longitude = Value(row, Field.Longitude, text => Degrees.Parse(text, isLatitude: false));
        if (Spelling.IsBlank(table.Cell(row, Field.Latitude)) != Spelling.IsBlank(table.Cell(row, Field.Longitude)))
        {
            remarks.Fault(row.Number, "the stop has only one of latitude and longitude");
        }

        return latitude is null || longitude is null ? null : new(longitude.Value, latitude.Value);
    }

    private List<TimeWindow> WindowsOf(TableRow row)
    {
        int TimeOf(string text) => TimeOnTheDay(text, row.Number);
        var limits = WindowText.Between(Value(row, Field.From, TimeOf), Value(row, Field.Until, TimeOf));
        List<TimeWindow> windows = [];
        Value(row, Field.Window, text => (windows = WindowText.Parse(text, TimeOf)).Count);
        if (limits is { } both)
        {
            // A deadline beside opening hours: both hold. If they have nothing in common, the check below says so.
            var clipped = windows.DefaultIfEmpty(both)
                .Select(window => new TimeWindow(Math.Max(window.Start, both.Start), Math.Min(window.End, both.End)))
                .ToList();
            windows = clipped.FindAll(window => window.Start <= window.End) is [_, ..] open ? open : clipped;
        }

        foreach (var (opens, closes) in windows.Where(window => window.End < window.Start))
        {
            remarks.Fault(
                row.Number,
                $"the window closes at {ClockTimes.Format(closes)}, before it opens at {ClockTimes.Format(opens)}; "
                + "write 17:00 for 5 pm, and 25:00 for 1:00 on the next day");
        }

        return windows;
    }

    private int TimeOnTheDay(string text, int row)
    {
        var (seconds, date) = ClockTimes.ParseDated(text);
        _date ??= date is null ? null : (date, row);
        return date is null || date == _date!.Value.Text
            ? seconds
            : throw new FormatException($"'{text}' is on another day than row {_date.Value.Row}; keep to one day");
    }

    [GeneratedRegex(@"^(grand total|totals?|sum|合计|总计)\b")]
    private static partial Regex Totals();

    [GeneratedRegex(@"^[0-9][.,][0-9]+[eE]\+[0-9]+$")]
    private static partial Regex Rounded();
}
