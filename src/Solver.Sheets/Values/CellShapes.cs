using System.Text.RegularExpressions;

namespace Solver.Sheets.Values;

/// <summary>Tells what a cell looks like, without reading it.</summary>
internal static partial class CellShapes
{
    /// <summary>Whether more than half of some cells have a shape.</summary>
    public static bool Mostly(this IReadOnlyCollection<string> cells, Func<string, bool> fits) =>
        2 * cells.Count(fits) > cells.Count;

    /// <summary>Digits and marks alone, such as a count, a date or a time. No header looks so.</summary>
    public static bool IsFigure(string cell) => cell.Any(char.IsDigit) && !cell.Any(char.IsLetter);

    /// <summary>An angle with a fraction or with minutes, as coordinates have.</summary>
    public static bool IsFineAngle(string cell) => FineAngle().IsMatch(Spelling.Plain(cell));

    /// <summary>Whether a time of day or a length of time stands anywhere in it.</summary>
    public static bool NamesTime(string cell) =>
        !IsOnlyDigits(cell) && Time().IsMatch(Dates.WithoutMidnight(Spelling.Plain(cell)));

    /// <summary>Such as 9-12, 9:00 to 12:00, before 12 or morning.</summary>
    public static bool IsWindow(string cell) =>
        !IsOnlyDigits(cell) && Window().IsMatch(Dates.TakeFrom(Spelling.Plain(cell) + " ").Times);

    /// <summary>A number that would be a quarter hour of the day, such as 0930 or 9.30.</summary>
    public static bool IsQuarterHour(string cell) => QuarterHour().IsMatch(cell);

    /// <summary>Spares the slow patterns most cells of a wide sheet.</summary>
    public static bool IsOnlyDigits(string cell) => !cell.AsSpan().ContainsAnyExceptInRange('0', '9');

    [GeneratedRegex(@"^([nsew]|[北南]纬|[东西]经)? ?[-+]?[0-9]{1,3}([.,][0-9]+ ?°? ?[nsew]?$| ?[°º度])")]
    private static partial Regex FineAngle();

    [GeneratedRegex(
        """
        (?<![0-9:])[0-9]{1,2}(:[0-5][0-9](?![0-9])|h[0-5][0-9]\b|\ ?([ap]\.?m|uhr|o'clock)\b|[点时](?!心))
        |^[0-9.,]+\ ?(h|hrs?|hours?|mins?|minutes?|secs?|seconds?|分钟|小时)$
        |\b(noon|midday)\b
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Time();

    [GeneratedRegex(
        """
        ^(from\ |between\ |[上下中早晚][午上])?[0-9]{1,2}([:.h]?[0-9]{2}){0,2}\ ?([ap]\.?m?\.?|h|[点时]半?)?
            \ ?([-~〜至到]|to|until|till|and)\ ?([上下中早晚][午上])?([0-9]{1,4}(?![-0-9])|noon)
        |^(before|after|by|until|till|from)\ ([0-9]|noon)
        |[0-9点半][以之]?[前后]
        |^([ap]m|mornings?|afternoons?|[上下]午)$
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Window();

    [GeneratedRegex(@"^(0?[5-9]|1[0-9]|2[0-3])\.?(00|15|30|45)$")]
    private static partial Regex QuarterHour();
}
