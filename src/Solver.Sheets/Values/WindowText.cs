using System.Text.RegularExpressions;
using Solver.Core.Messages;

namespace Solver.Sheets.Values;

/// <summary>Reads windows that stand in one cell: "9:00-12:00, 1-3pm", "before 12:00" or "morning".</summary>
internal static partial class WindowText
{
    private static readonly WrittenTime Noon = new(ClockTimes.Noon, Notation.TwentyFourHour);

    /// <param name="text">The cell.</param>
    /// <param name="timeOf">Reads one end.</param>
    /// <exception cref="BadValueException">One of them is no window.</exception>
    public static List<WrittenWindow> Parse(string text, Func<string, WrittenTime> timeOf)
    {
        var (times, dates, zone) = Dates.TakeFrom(Interval().Replace(Spelling.Plain(text), " to "));
        WrittenTime? EndOf(Group end, string? date) => !end.Success ? null
            : date is null ? timeOf(end.Value) with { Zone = zone }
            : new(timeOf(end.Value).Seconds, Notation.TwentyFourHour) { Date = date, Zone = zone };

        var windows = new List<WrittenWindow>();
        var parts = Separator().Split(times).Where(part => part != "").ToList();
        var hasDateForEachEnd = dates.Count > parts.Count;
        foreach (var (index, part) in parts.Index())
        {
            var ends = Ends().Match(part).Groups;
            var fromDate = dates.ElementAtOrDefault(hasDateForEachEnd ? 2 * index : index);
            var untilDate = hasDateForEachEnd ? dates.ElementAtOrDefault((2 * index) + 1)
                : ends["from"].Success ? null
                : fromDate;
            windows.Add(ends switch
            {
                _ when ends["morning"].Success => new(null, Noon),
                _ when ends["afternoon"].Success => new(Noon, null),
                _ when ends["always"].Success => new(new(0, Notation.TwentyFourHour), null),
                _ when ends[0].Success => new(EndOf(ends["from"], fromDate), EndOf(ends["until"], untilDate)),
                _ => throw NoWindow(text),
            });
        }

        return windows.Count > 0 ? windows : throw NoWindow(text);
    }

    private static BadValueException NoWindow(string text) =>
        new(new Message("cell.noWindow", $"'{text}' is not a window; write one such as 9:00-12:00"));

    /// <summary>ISO 8601 joins the ends of an interval with a slash.</summary>
    [GeneratedRegex("/(?=[0-9]{4}-[0-9]{2}-[0-9]{2}t)")]
    private static partial Regex Interval();

    [GeneratedRegex(@" ?(?:[,;、/&+]|(?<!between [^ ]+(?: [ap]m)?) and | or |(?<=[0-9]-[0-9:.]+) (?=[0-9][0-9:.]*-)) ?")]
    private static partial Regex Separator();

    [GeneratedRegex(
        """
        ^(?<morning>a\.?m\.?|mornings?|上午)$|^(?<afternoon>p\.?m\.?|afternoons?|下午)$
        |^(?<always>24\ ?(h|hrs|hours|小时)|any\ time)$
        |^(before|by|until|till|to|not\ after|no\ later\ than|<=?|[-~])\ ?(?<until>.+)$
        |^(from\ |between\ )?(?<from>.+?)\ ?([-~〜至到]|to|until|till|and)\ ?(?<until>.+)$
        |^(after|from|not\ before|>=?)\ ?(?<from>.+)$
        |^(?<until>.+?)[以之]?前(送达|送到)?$|^(?<from>.+?)([以之]?后|\ onwards?|\ ?-)$
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Ends();
}
