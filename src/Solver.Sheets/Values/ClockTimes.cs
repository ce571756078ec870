using System.Globalization;
using System.Text.RegularExpressions;
using Solver.Core.Messages;

namespace Solver.Sheets.Values;

/// <summary>Reads times of day, as seconds from midnight. Hours from 24 to 47 lie on the next day.</summary>
public static partial class ClockTimes
{
    public const int Day = 86_400;

    internal const int Hour = 3600;
    internal const int Noon = Day / 2;

    /// <summary>Excel counts days from 1900, so a number above this is a date after 1981.</summary>
    private const int FirstSerialDate = 30_000;

    /// <summary>Reads 9:00, 9am, 9h30, 0930, 下午2点半, or a fraction of a day as Excel keeps it.</summary>
    /// <exception cref="BadValueException">It is no time, or can be read in two ways.</exception>
    public static int Parse(string text) => Read(text) is { Date: null } time ? time.Seconds : throw NoTime(text);

    /// <summary>Writes 9:05, or 9:05:30.</summary>
    public static string Format(long seconds) =>
        $"{seconds / 3600}:{seconds / 60 % 60:00}{(seconds % 60 == 0 ? "" : $":{seconds % 60:00}")}";

    /// <summary>Also takes a date before the time and a zone after it, and keeps how the time was written.</summary>
    /// <inheritdoc cref="Parse"/>
    internal static WrittenTime Read(string text)
    {
        var (clock, dates, zone) = Dates.TakeFrom(Spelling.Plain(text));
        if (dates is [var date])
        {
            return new(ParseClock(clock, text).Seconds, Notation.TwentyFourHour) { Date = date, Zone = zone };
        }

        var time = Decimal().Match(clock) is { Success: true } parts
            ? ParseDecimal(parts, text)
            : ParseClock(clock, text);
        return time with { Zone = zone };
    }

    private static WrittenTime ParseDecimal(Match parts, string text)
    {
        var number = double.Parse(parts.Value.Replace(',', '.'), CultureInfo.InvariantCulture);
        var whole = parts.Groups["whole"].Value;
        var fraction = parts.Groups["fraction"].Value;
        if (number is < 1 or > FirstSerialDate)
        {
            var seconds = (int)Math.Round(number % 1 * Day / 60) * 60;
            return number < 1
                ? new(seconds, seconds is >= Hour and < 13 * Hour ? Notation.Bare : Notation.TwentyFourHour)
                : new(seconds, Notation.TwentyFourHour) { Date = whole };
        }

        // Many write 9.30 for half past nine, but 9.5 and 9.50 may as well be that in hours.
        var minutes = fraction.All(digit => digit == '0') ? "00" : fraction;
        return minutes.Length == 2 && minutes is not ("25" or "50" or "75")
            ? ParseClock($"{whole}:{minutes}", text)
            : throw new BadValueException(
                new Message(
                    "cell.decimalHours", $"'{text}' could be hours, or hours and minutes; write it with a colon"));
    }

    private static WrittenTime ParseClock(string plain, string text)
    {
        var parts = Clock().Match(plain.Replace(" noon", "noon") switch
        {
            "noon" or "midday" or "12noon" or "中午" => "12:00pm",
            "midnight" => "0:00",
            _ => plain,
        });
        int Part(string name) => int.Parse($"0{parts.Groups[name]}", CultureInfo.InvariantCulture);
        var hours = Part("hours");
        var half = parts.Groups["half"].Value;
        var minutes = parts.Groups["thirty"].Success ? 30 : Part("minutes");
        int? hour = (half, hours) switch
        {
            ("", < 48) or ("p" or "下午" or "晚上" or "中午", > 12 and < 24) => hours,
            ("a" or "凌晨", <= 12) => hours % 12,
            ("上午" or "早上", <= 12) or ("中午", 11) => hours,
            ("晚上", 12) => 24,
            ("p" or "下午" or "晚上" or "中午", <= 12) => (hours % 12) + 12,
            _ => null,
        };
        var notation = half switch
        {
            "" when hours is >= 1 and <= 12 && !plain.StartsWith('0') => Notation.Bare,
            "" => Notation.TwentyFourHour,
            _ => Notation.TwelveHour,
        };
        return parts.Success && hour is not null && minutes < 60 && Part("seconds") < 60
            ? new((hour.Value * Hour) + (minutes * 60) + Part("seconds"), notation)
            : throw NoTime(text);
    }

    private static BadValueException NoTime(string text) =>
        new(new Message("cell.noTime", $"'{text}' is not a time of day; write one such as 9:30"));

    [GeneratedRegex(@"^(?<whole>[0-9]{0,5})[.,](?<fraction>[0-9]+)$")]
    private static partial Regex Decimal();

    [GeneratedRegex(
        """
        ^(?<half>上午|早上|凌晨|中午|下午|晚上)?\ ?(?<hours>[0-9]{1,2})
        ((?<minutes>[0-9]{2})
        |\ ?[:.h点时]\ ?((?<minutes>[0-9]{2})分?(:?(?<seconds>[0-9]{2})(\.0+|秒)?)?|(?<thirty>半)))?
        \ ?((?<half>[ap])\.?\ ?(m\.?)?|(?<half>上午|下午)|h|hrs?|uhr|点|时|o'clock)?$
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Clock();
}
