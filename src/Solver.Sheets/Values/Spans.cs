using System.Text.RegularExpressions;
using Solver.Core.Messages;

namespace Solver.Sheets.Values;

/// <summary>Reads lengths of time: 5, 2,5, 5 min, 90s, 5分钟 or 0:05:00.</summary>
internal static partial class Spans
{
    public const int Minute = 60;

    /// <summary>
    /// The seconds of the unit that a header or a title names: "Service (s)", "Minutes at rush hour", "mm:ss".
    /// A lone letter or "hour" in a sentence names none, and "(m)" may be metres.
    /// </summary>
    public static int? UnitIn(string header) => NamedUnit().Match(Spelling.Plain(header)).Groups["unit"].Value switch
    {
        "m:ss" or "mm:ss" => 1,
        var word => UnitOf(word),
    };

    /// <summary>Reads a span, as seconds.</summary>
    /// <param name="text">The cell.</param>
    /// <param name="unit">The seconds that a bare number counts.</param>
    /// <param name="decimalMark">See <see cref="Numbers.Parse"/>.</param>
    /// <exception cref="BadValueException">It is none, or can be read in two ways.</exception>
    public static double Parse(string text, int unit, char? decimalMark)
    {
        var plain = Spelling.Plain(text);
        double?[] parts = [.. plain.Split(':').Select(part => Numbers.Parse(part, decimalMark))];
        var seconds = parts switch
        {
            [{ } bare] => bare * unit,
            [{ } hours, < 60 and { } minutes, < 60 and { } rest] => (hours * 3600) + (minutes * Minute) + rest,
            [0, < 60 and { } minutes] when unit >= Minute => minutes * Minute,
            [{ } minutes, < 60 and { } rest] when unit == 1 => (minutes * Minute) + rest,
            [not null, not null] =>
                throw new BadValueException(
                    new Message(
                        "cell.hoursOrMinutes", $"'{text}' could be hours or minutes; write it as 0:05:00 or 5 min")),
            _ => WithUnits(plain, decimalMark),
        };
        return seconds >= 0
            ? seconds.Value
            : throw new BadValueException(
                new Message("cell.noLength", $"'{text}' is not a length of time; write one such as 5 or 5 min"));
    }

    private static double? WithUnits(string plain, char? decimalMark) => Counted().Match(plain) is { Success: true } all
        ? all.Groups["count"].Captures.Zip(all.Groups["unit"].Captures).Aggregate(
            (double?)0, (sum, part) => sum + (Numbers.Parse(part.First.Value, decimalMark) * UnitOf(part.Second.Value)))
        : null;

    private static int? UnitOf(string word) => word switch
    {
        "s" or "sec" or "secs" or "second" or "seconds" or "秒" => 1,
        "m" or "min" or "mins" or "minute" or "minutes" or "分" or "分钟" => Minute,
        "h" or "hr" or "hrs" or "hour" or "hours" or "小时" => 3600,
        _ => null,
    };

    [GeneratedRegex(
        @"(?<![a-z:])(?<unit>m?m:ss|sec(ond)?s?|min(ute)?s?|hours|hrs)(?![a-z])|(?<unit>分钟|秒|小时)"
        + @"|[ (\[_](?<unit>[sh])[)\]]?$")]
    private static partial Regex NamedUnit();

    [GeneratedRegex(@"^((?<count>[0-9][0-9.,]*) ?(?<unit>[a-z]+|分钟?|秒|小时)\.? ?){1,3}$")]
    private static partial Regex Counted();
}
