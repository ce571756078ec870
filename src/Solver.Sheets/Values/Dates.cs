using System.Globalization;
using System.Text.RegularExpressions;

namespace Solver.Sheets.Values;

/// <summary>
/// Finds the dates and zones among times. A date stays text, since all that matters is whether two are the same.
/// </summary>
internal static partial class Dates
{
    /// <summary>Parts a cell in <see cref="Spelling.Plain"/> form into its times, its dates and its zone.</summary>
    public static (string Times, List<string> Dates, string? Zone) TakeFrom(string plain)
    {
        var zone = Zone().Match(plain) is { Success: true } found ? OffsetOf(found.Value) : null;
        var unzoned = Zone().Replace(plain, "");
        List<string> dates = [.. BeforeTime().Matches(unzoned).Select(date => Normal(date.Groups["date"].Value))];
        return (BeforeTime().Replace(unzoned, "").Trim(), dates, zone);
    }

    /// <summary>The day that a cell names, whatever time follows it.</summary>
    public static string DayOf(string cell)
    {
        var plain = Spelling.Plain(cell);
        return TakeFrom(plain).Dates is [var date, ..] ? date : Normal(plain);
    }

    /// <summary>A cell without the 0:00 that a workbook puts after a date.</summary>
    public static string WithoutMidnight(string plain) => Midnight().Replace(plain, "");

    /// <summary>So that 2030/5/6, 2030-05-06 and 6 May 2030 are the same.</summary>
    private static string Normal(string date) =>
        date.Any(char.IsAsciiLetter) && Year().IsMatch(date)
        && DateOnly.TryParse(date, CultureInfo.InvariantCulture, out var day)
            ? day.ToString("O", CultureInfo.InvariantCulture)
            : string.Join('-', Part().Matches(date).Select(part => part.Value.TrimStart('0').PadLeft(2, '0')));

    private static string OffsetOf(string zone) => zone.Trim() is ['+' or '-', ..] offset
        ? offset.Replace(":", "").PadRight("+0000".Length, '0')
        : "+0000";

    /// <summary>A minus begins a zone only in ISO 8601's form, since 14:00-15:00 is a window.</summary>
    [GeneratedRegex(
        """
        (?<=[0-9]:[0-9]{2}(\.[0-9]+)?)(z\b|\ (utc|gmt)\b|\ ?\+[01][0-9](:?[0-9]{2})?)
        |(?<=[0-9]t[0-9]{2}:[0-9]{2}:[0-9]{2}(\.[0-9]+)?)-(0[0-9]|1[0-2]):?[03]0(?![0-9:])
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Zone();

    [GeneratedRegex(
        """
        (?<![0-9:.])((mon|tue|wed|thu|fri|sat|sun)[a-z]*,?\ )?
        (?<date>[0-9]{1,4}(?<mark>[-/.])([0-9]{1,2}|[a-z]{3})\k<mark>[0-9]{1,4}
        |([0-9]{4}年)?[0-9]{1,2}月[0-9]{1,2}[日号]?
        |([0-9]{1,2}\ )?(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.?\ ([0-9]{1,2},?\ )?[0-9]{4})
        (,?\ |t|(?<=[日号]))(?=.)
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex BeforeTime();

    [GeneratedRegex(@"(?<=[0-9])[ t](0?0:00(:00(\.0+)?)?z?|12:00(:00)? am)$")]
    private static partial Regex Midnight();

    [GeneratedRegex(@"[0-9]+|[^\W0-9年月日号]+")]
    private static partial Regex Part();

    [GeneratedRegex("[0-9]{4}")]
    private static partial Regex Year();
}
