using System.Text.RegularExpressions;
using Solver.Sheets.Values;

namespace Solver.Sheets.Travel;

/// <summary>Reads how traffic scales the travel times through the day: "1.6 from 7:00, 1.1 from 9:30".</summary>
internal static partial class TrafficFactors
{
    /// <summary>One for each half hour.</summary>
    public const int MostPeriods = 48;

    private const double LeastFactor = 0.1;
    private const double MostFactor = 10;

    /// <summary>
    /// Each factor with the second from which it holds, ascending from midnight. It is 1 until the first.
    /// </summary>
    /// <exception cref="FormatException">The text is no such list.</exception>
    public static List<(int From, double Factor)> Parse(string text)
    {
        var periods = Between().Split(Spelling.Plain(text)).Where(entry => entry != "").Select(PeriodOf)
            .OrderBy(period => period.From).ToList();
        if (periods.Count > MostPeriods || periods.DistinctBy(period => period.From).Count() < periods.Count)
        {
            throw new FormatException($"the traffic can have up to {MostPeriods} factors, each from a time of its own");
        }

        return periods is [(0, _), ..] ? periods : [(0, 1), .. periods];
    }

    private static (int From, double Factor) PeriodOf(string entry)
    {
        var parts = Entry().Match(entry);
        var factor = Numbers.Parse(parts.Groups["factor"].Value.Replace(',', '.'), '.') ?? 0;
        return factor is >= LeastFactor and <= MostFactor
            ? (parts.Groups["time"].Success ? ClockTimes.Parse(parts.Groups["time"].Value) : 0, factor)
            : throw new FormatException(
                $"'{entry}' is no traffic; write factors from {LeastFactor} to {MostFactor}, as in 1.6 from 7:00");
    }

    /// <summary>A comma between two digits is a decimal mark, unless it follows the minutes of a time.</summary>
    [GeneratedRegex(" ?(?:[;、]|,(?![0-9])|(?<![0-9]),|(?<=:[0-9]{2}),|,(?=[0-9]{1,2}:)) ?")]
    private static partial Regex Between();

    [GeneratedRegex(
        "^[x×]?(?<factor>[0-9.,]+)[x×]?( ?(from|@) ?(?<time>.+))?$"
        + "|^(?<time>.+?) ?起 ?(?<factor>[0-9.,]+) ?倍?$")]
    private static partial Regex Entry();
}
