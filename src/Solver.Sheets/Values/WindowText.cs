using System.Text.RegularExpressions;
using Solver.Core.Rounds;

namespace Solver.Sheets.Values;

/// <summary>Reads windows that stand in one cell: "9:00-12:00, 1-3pm", or "before 12:00".</summary>
internal static partial class WindowText
{
    /// <summary>The end of a window that has none: the end of the next day.</summary>
    public const int NoEnd = 2 * ClockTimes.Day;

    private const int Noon = ClockTimes.Day / 2;

    /// <summary>
    /// The window with these ends; null if it has neither. One that closes at 0:00 does so at the day's end.
    /// </summary>
    public static TimeWindow? Between(int? from, int? until) =>
        from is null && until is null ? null : new(from ?? 0, until is 0 ? ClockTimes.Day : until ?? NoEnd);

    /// <exception cref="FormatException">One of them is no window.</exception>
    public static List<TimeWindow> Parse(string text, Func<string, int> timeOf) =>
    [
        .. Separator().Split(Spelling.Plain(text)).Select(window => Ends().Match(window).Groups switch
        {
            var ends when ends["from"].Success && ends["until"].Success =>
                Range(ends["from"].Value, ends["until"].Value, timeOf),
            var ends when ends["from"].Success => Between(timeOf(ends["from"].Value), null),
            var ends when ends["until"].Success => Between(null, timeOf(ends["until"].Value)),
            _ => null,
        } ?? throw new FormatException($"'{text}' is no window; write one such as 9:00-12:00")),
    ];

    /// <summary>
    /// People name the afternoon once for both ends: English after the second, and Chinese before the first.
    /// </summary>
    private static TimeWindow? Range(string opens, string closes, Func<string, int> timeOf)
    {
        var (from, until) = (timeOf(opens), timeOf(closes));
        var isShort = until - from >= Noon && closes.Contains('p') && !opens.Contains('a') && from < Noon;
        var isImplied = until < from && until is > 0 and < Noon && opens is ['下' or '晚' or '中', ..];
        return Between(isShort ? from + Noon : from, isImplied ? until + Noon : until);
    }

    [GeneratedRegex(" ?(?:[,;、/&]| and | or ) ?")]
    private static partial Regex Separator();

    [GeneratedRegex(
        "^(from )?(?<from>.+?) ?([-~至到]|to) ?(?<until>.+)$|^(before|by|until) (?<until>.+)$|^(after|from) (?<from>.+)$"
        + "|^(?<until>.+?)[以之]?前$|^(?<from>.+?)[以之]?后$")]
    private static partial Regex Ends();
}
