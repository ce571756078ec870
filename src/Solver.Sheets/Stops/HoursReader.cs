using System.Globalization;
using System.Text.RegularExpressions;
using Solver.Core.Messages;
using Solver.Sheets.Columns;
using Solver.Sheets.Tables;
using Solver.Sheets.Values;

namespace Solver.Sheets.Stops;

/// <summary>Reads the columns that say when a stop may be served.</summary>
internal sealed partial class HoursReader
{
    private readonly StopTable _table;
    private readonly Remarks _remarks;

    /// <summary>By a column's index, the seconds that its bare numbers count, if its header says.</summary>
    private readonly Dictionary<int, int?> _units;

    /// <summary>Whether numbers such as 720 fit minutes from midnight better than they fit the clock.</summary>
    private readonly bool _mayBeMinutes;

    public HoursReader(StopTable table, IReadOnlyList<TableRow> rows, Remarks remarks)
    {
        _table = table;
        _remarks = remarks;
        var columns = table.Columns.Where(column => column.Field is Field.From or Field.Until or Field.Window).ToList();
        _units = columns.ToDictionary(column => column.Index, column => UnitOf(column.Header));
        var numbers = columns.Where(column => _units[column.Index] is null)
            .SelectMany(column => rows.SelectMany(row => row[column.Index].Split('-', StringSplitOptions.TrimEntries)))
            .Where(cell => Digits().IsMatch(cell)).ToList();
        _mayBeMinutes = !numbers.TrueForAll(cell => cell[^2..] is "00" or "15" or "30" or "45")
            && numbers.TrueForAll(cell => cell[0] != '0' && int.Parse(cell, CultureInfo.InvariantCulture) % 15 == 0);
    }

    public WrittenHours Read(TableRow row)
    {
        var windows = new List<WrittenWindow>();
        foreach (var column in _table.ColumnsOf(Field.Window))
        {
            int Add(string text)
            {
                windows.AddRange(WindowText.Parse(text, end => TimeOf(end, column)));
                return windows.Count;
            }

            column.Read(row, Add, _remarks);
        }

        List<WrittenTime?> EndsOf(Field field) =>
            [.. _table.ColumnsOf(field).Select(column => column.Read(row, text => TimeOf(text, column), _remarks))];
        var openings = EndsOf(Field.From);
        var closings = EndsOf(Field.Until);
        var limits = Enumerable.Range(0, Math.Max(openings.Count, closings.Count))
            .Select(place => new WrittenWindow(openings.ElementAtOrDefault(place), closings.ElementAtOrDefault(place)))
            .Where(window => window != default);
        var day = _table.Cell(row, Field.Date);
        return new(windows, [.. limits], Spelling.IsBlank(day) ? null : Dates.DayOf(day));
    }

    /// <summary>"Earliest (min)" names a unit. "Min time" and "Opening hours" do not.</summary>
    private static int? UnitOf(string header)
    {
        var unit = Spans.UnitIn(header);
        var isBracketed = header.AsSpan().ContainsAny("([（");
        var isPlainEnd = !Headers.SenseOf(header).HasAny(Sense.Vague);
        return isBracketed || (isPlainEnd && unit != ClockTimes.Hour) ? unit : null;
    }

    private WrittenTime TimeOf(string text, SheetColumn column)
    {
        var plain = Spelling.Plain(text);
        if (_units[column.Index] is { } unit && Count().IsMatch(plain))
        {
            // No time is given to a thousandth, so the mark in 1,080 parts thousands.
            var decimalMark = Numbers.DecimalMarkOf(plain) ?? (plain.Contains(',') ? '.' : ',');
            var seconds = Numbers.Parse(plain, decimalMark) * unit;
            // Under "(h)", 0930 and 9.30 are still times on the clock.
            var isClock = unit == ClockTimes.Hour && (Digits().IsMatch(plain) || CellShapes.IsQuarterHour(plain));
            if (!isClock)
            {
                return seconds <= DayWindows.NoEnd
                    ? new((int)Math.Round(seconds.Value), Notation.TwentyFourHour)
                    : throw new BadValueException(SheetMessages.OverADay(text));
            }
        }

        return _mayBeMinutes && Digits().IsMatch(plain)
            ? throw new BadValueException(
                new Message(
                    "cell.minutesFromMidnight",
                    $"'{text}' could be minutes from midnight; write it with a colon, or put (min) in the header"))
            : ClockTimes.Read(text);
    }

    [GeneratedRegex("^[0-9]{3,4}$")]
    private static partial Regex Digits();

    /// <summary>A number, but no share of a day as Excel keeps a time.</summary>
    [GeneratedRegex("^(?!0[.,][0-9]*[1-9])[0-9]+([.,][0-9]+)?$")]
    private static partial Regex Count();
}
