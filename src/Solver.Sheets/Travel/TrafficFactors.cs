using System.Text.RegularExpressions;
using Solver.Core.Messages;
using Solver.Core.Rounds;
using Solver.Sheets.Stops;
using Solver.Sheets.Values;

namespace Solver.Sheets.Travel;

/// <summary>How much longer legs take from some time of day on.</summary>
/// <remarks>It is not a day's slowdown, because sheets also make rounds, whose code uses nothing of days.</remarks>
/// <param name="From">In seconds from midnight. It holds until the next one's.</param>
/// <param name="Factor">1 leaves the legs as they are.</param>
public readonly record struct TrafficFactor(int From, double Factor);

/// <summary>
/// Reads how traffic scales the travel times through the day: "1.6 from 7:00, 1.1 from 9:30", or
/// "1.5 from 7:00 to 9:00".
/// </summary>
internal static partial class TrafficFactors
{
    /// <summary>One for each half hour.</summary>
    public const int MostPeriods = 48;

    private const double LeastFactor = 0.1;
    private const double MostFactor = 10;

    /// <summary>
    /// The factors, ascending from midnight. It is 1 until the first, and after one that has an end it is what it would
    /// have been without that one.
    /// </summary>
    /// <exception cref="BadValueException">The text is no such list.</exception>
    public static List<TrafficFactor> Parse(string text)
    {
        var entries = Between().Split(Spelling.Plain(text)).Where(entry => entry != "").Select(EntryOf)
            .OrderBy(entry => entry.Span.Start).ToList();
        var starts = entries.DistinctBy(entry => (entry.Span.Start, entry.Ends)).Count();
        if (entries.Count > MostPeriods || starts < entries.Count)
        {
            throw new BadValueException(
                new Message(
                    "traffic.badStarts",
                    $"the traffic can have up to {MostPeriods} factors, each from a time of its own"));
        }

        var lasting = entries.FindAll(entry => !entry.Ends);
        var passing = entries.FindAll(entry => entry.Ends);
        foreach (var (earlier, later) in passing.Zip(passing.Skip(1)))
        {
            if (later.Span.Start < earlier.Span.End)
            {
                throw new BadValueException(
                    new Message(
                        "traffic.overlap", $"'{earlier.Text}' and '{later.Text}' overlap; give each time one factor"));
            }
        }

        // What passes midnight also holds in the first hours of the day.
        var spans = passing.Concat(passing.Where(entry => entry.Span.End > ClockTimes.Day)
            .Select(entry => entry with { Span = new(0, entry.Span.End - ClockTimes.Day) })).ToList();
        double FactorAt(long time) =>
            (spans.Find(entry => entry.Span.Start <= time && time < entry.Span.End)
                ?? lasting.FindLast(entry => entry.Span.Start <= time))?.Factor ?? 1;
        var changes = entries.Select(entry => entry.Span.Start).Concat(spans.Select(entry => entry.Span.End));
        return [.. changes.Append(0).Distinct().Order().Select(time => new TrafficFactor((int)time, FactorAt(time)))];
    }

    private static Entry EntryOf(string text)
    {
        var parts = Parts().Match(text);
        var factor = Numbers.Parse(parts.Groups["factor"].Value.Replace(',', '.'), '.') ?? 0;
        var when = parts.Groups["when"].Value;
        var span = factor is < LeastFactor or > MostFactor ? default : SpanOf(when);
        return span.Start < span.End
            ? new(text, span, factor)
            : throw new BadValueException(
                new Message(
                    "traffic.unreadable",
                    $"'{text}' is not valid traffic; write factors from {LeastFactor} to {MostFactor}, "
                    + $"as in 1.5 from 7:00 to 9:00"));
    }

    private static TimeWindow SpanOf(string when)
    {
        if (when == "")
        {
            return new(0, DayWindows.NoEnd);
        }

        if (!CellShapes.IsWindow(when))
        {
            return new(ClockTimes.Parse(when), DayWindows.NoEnd);
        }

        return WindowText.Parse(when, ClockTimes.Read) is [var only] ? DayWindows.Between(only) : default;
    }

    /// <summary>A comma between two digits is a decimal mark, unless it follows the minutes of a time.</summary>
    [GeneratedRegex(
        """
        \ ?(?:[;、]|,(?![0-9])|(?<![0-9]),|(?<=:[0-9]{2}),|,(?=[0-9]{1,2}:)
        |\ (?:and|then)\ (?=[x×]?[0-9.,]+[x×]?\ (?:from|between)))\ ?
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Between();

    [GeneratedRegex(
        """
        ^[x×]?(?<factor>[0-9.,]+)[x×倍]?
            (\ ?(from|@|at)\ ?(?<when>.+)|\ (?<when>(between|until|before|after)\ .+|[0-9][0-9:.apm\ ]*[-~].+))?$
        |^从?(?<when>.+?)(\ ?起\ ?|:?\ [x×]?|\ ?[x×=为]\ ?)(?<factor>[0-9.,]+)\ ?[x×倍]?$
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Parts();

    private sealed record Entry(string Text, TimeWindow Span, double Factor)
    {
        public bool Ends => Span.End != DayWindows.NoEnd;
    }
}
