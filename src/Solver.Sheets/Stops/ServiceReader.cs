using System.Text.RegularExpressions;
using Solver.Core.Messages;
using Solver.Sheets.Columns;
using Solver.Sheets.Tables;
using Solver.Sheets.Values;

namespace Solver.Sheets.Stops;

/// <summary>Reads the column of service. Where its values are unlikely as they stand, it asks for the unit.</summary>
internal sealed partial class ServiceReader
{
    /// <summary>Few deliveries take this many minutes, and many take this many seconds.</summary>
    private const int LongMinutes = 120;

    private readonly SheetColumn? _column;
    private readonly Remarks _remarks;
    private readonly char? _decimalMark;

    /// <summary>The seconds that a bare number counts.</summary>
    private readonly int _unit;

    /// <summary>The seconds that the 5 in 5:00 counts; null if nobody has said.</summary>
    private readonly int? _clockUnit;

    /// <summary>Whether most values are hours on a clock, as when 5:00 is typed into Excel for five minutes.</summary>
    private readonly bool _areClocksLong;

    public ServiceReader(StopTable table, IReadOnlyList<TableRow> rows, ImportSettings settings, Remarks remarks)
    {
        _column = table.ColumnsOf(Field.Service).FirstOrDefault();
        _remarks = remarks;
        List<string> cells = [.. rows.Select(row => Spelling.Plain(table.Cell(row, Field.Service)))];
        _decimalMark = table.Table.Worksheet is not null
            ? '.'
            : cells.Concat(rows.Select(row => table.Cell(row, Field.Latitude))).Select(Numbers.DecimalMarkOf)
                .FirstOrDefault(mark => mark is not null);
        _areClocksLong = 2 * cells.Count(Clock().IsMatch) >= cells.Count(cell => cell.Contains(':'));

        var named = Spans.UnitIn(_column?.Header ?? "");
        var couriers = rows.DistinctBy(row => table.Cell(row, Field.Courier)).Count();
        var unlikely = named is null ? UnlikelyMinutes(cells, couriers) : null;
        IsUnitInDoubt = unlikely is not null || (named is null or Spans.Minute && cells.Exists(IsDoubtfulClock));
        var chosen = SecondsOf(settings.ServiceUnit ?? (IsUnitInDoubt ? settings.Choices?.ServiceUnit : null));
        _unit = chosen ?? named ?? Spans.Minute;
        _clockUnit = (chosen ?? (named == Spans.Minute ? null : named)) is { } unit
            ? Math.Max(unit, Spans.Minute)
            : null;
        if (unlikely is not null && chosen is null)
        {
            remarks.Fault(
                rows[cells.IndexOf(unlikely)].Number,
                new Message(
                    "cell.unlikelyMinutes",
                    $"{_column!.Label}: '{unlikely}' is unlikely as minutes; say which unit the service has"),
                Question.ServiceUnit);
        }
    }

    /// <summary>Whether the sheet alone leaves open what the service counts.</summary>
    public bool IsUnitInDoubt { get; }

    /// <summary>A row's service, in seconds.</summary>
    public int Read(TableRow row)
    {
        if (_column is not null && _clockUnit is null && IsDoubtfulClock(Spelling.Plain(row[_column.Index])))
        {
            _remarks.Fault(
                row.Number,
                new Message(
                    "cell.serviceUnitInDoubt",
                    $"{_column.Label}: '{row[_column.Index]}' could be hours or minutes; "
                    + $"say which unit the service has"),
                Question.ServiceUnit);
            return 0;
        }

        return _column.Read(row, Parse, _remarks) ?? 0;
    }

    private static int? SecondsOf(TimeUnit? unit) => unit switch
    {
        TimeUnit.Seconds => 1,
        TimeUnit.Minutes => Spans.Minute,
        TimeUnit.Hours => ClockTimes.Hour,
        _ => null,
    };

    /// <summary>5:00 always is. Excel makes 5:00:00 of it, but 1:00:00 among shorter times is an hour.</summary>
    private bool IsDoubtfulClock(string plain) => Clock().Match(plain) is { Success: true } clock
        && (!clock.Groups["seconds"].Success || _areClocksLong || Part(clock, "large") * 60 > LongMinutes);

    private static double Part(Match clock, string name) => Numbers.Parse(clock.Groups[name].Value, '.')!.Value;

    /// <summary>A cell that shows that the bare numbers are rather seconds or hours; null if none does.</summary>
    private string? UnlikelyMinutes(List<string> cells, int couriers)
    {
        var numbers = cells.Select(cell => (Cell: cell, Value: Numbers.Parse(cell, _decimalMark ?? '.') ?? 0))
            .Where(number => number.Value > 0).OrderBy(number => number.Value).ToList();
        if (numbers.Count == 0)
        {
            return null;
        }

        var middle = numbers[numbers.Count / 2];
        var longest = numbers[^1];
        var fillsTheDay = numbers.Sum(number => number.Value) * Spans.Minute / couriers > ClockTimes.Day;
        var areLong = middle.Value >= LongMinutes || longest.Value >= 2 * LongMinutes
            || (fillsTheDay && middle.Value >= LongMinutes / 4.0);
        return areLong ? longest.Cell : middle.Value is > 0.05 and < 1 ? middle.Cell : null;
    }

    private int Parse(string text)
    {
        var plain = Spelling.Plain(text);
        var seconds = _clockUnit is { } unit && IsDoubtfulClock(plain) && Clock().Match(plain) is var clock
            ? (Part(clock, "large") + (Part(clock, "small") / 60)) * unit
            : Spans.Parse(text, _unit, _decimalMark);
        return seconds switch
        {
            > ClockTimes.Day => throw new BadValueException(SheetMessages.OverADay(text)),
            // Five minutes, in a cell that has lost its format as a time, reads 0.0035.
            > 0 and < 3 when _unit > 1 =>
                throw new BadValueException(
                    new Message(
                        "cell.minutesOrShare", $"'{text}' could be minutes or a share of a day; write it as 5 min")),
            _ => (int)Math.Round(seconds),
        };
    }

    [GeneratedRegex("^(?<large>0?[1-9][0-9]?):(?<small>[0-5][0-9])(?<seconds>:00)?$")]
    private static partial Regex Clock();
}
