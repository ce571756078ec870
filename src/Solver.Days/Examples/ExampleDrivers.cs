using Solver.Days.Log;
using Solver.Days.Timing;

namespace Solver.Days.Examples;

/// <summary>
/// Makes up the drivers' reports on a dispatched day. They keep to the plan, but for three mishaps: one driver fails at
/// a stop, one falls silent, and one is held up.
/// </summary>
/// <param name="dispatched">The day just after its dispatch.</param>
/// <param name="now">Seconds from midnight. Nothing later is reported.</param>
/// <param name="inChinese">Whether the notes are Chinese.</param>
public sealed class ExampleDrivers(Outlook dispatched, long now, bool inChinese = false)
{
    /// <summary>The silent driver has owed a report for at least so many seconds, which the board then shows.</summary>
    private const int Silence = 30 * 60;
    private const int SecondsToSeePlan = 10 * 60;
    private const int MinutesHeldUp = 45;

    private static readonly Mishap[] Mishaps = [Mishap.FallsSilent, Mishap.Fails, Mishap.IsHeldUp];

    private readonly ExampleWords _words = ExampleWords.Of(inChinese);

    private enum Mishap
    {
        None,
        FallsSilent,
        Fails,
        IsHeldUp,
    }

    /// <summary>Each report with the id of its van, the earliest first.</summary>
    public List<(int Van, VanReport Report)> Reports()
    {
        // A mishap needs a stop to happen at, and a plan may start any van late. So the busiest vans have them.
        var vans = dispatched.Plan.Vans.Keys.OrderByDescending(van => StopsEndedBefore(now - Silence, van).Count);
        var reports = vans.SelectMany((van, rank) =>
            ReportsOf(van, Mishaps.ElementAtOrDefault(rank)).Select(report => (Van: van, Report: report)));
        return [.. reports.OrderBy(each => each.Report.At)];
    }

    private IEnumerable<VanReport> ReportsOf(int van, Mishap mishap)
    {
        yield return Report(VanReportKind.Seen, dispatched.Now + SecondsToSeePlan) with
        {
            Version = dispatched.State.Version,
        };
        if (dispatched.ForecastOf(van).Leaves is not { } leaves || leaves >= now)
        {
            yield break;
        }

        yield return Report(VanReportKind.Left, leaves);
        List<TimedStop> stops = mishap == Mishap.FallsSilent
            ? [.. StopsEndedBefore(now - Silence, van).SkipLast(1)]
            : StopsEndedBefore(now, van);
        foreach (var (index, stop) in stops.Index())
        {
            // It is the last stop that fails, since a later report could still finish the same order.
            yield return mishap == Mishap.Fails && index == stops.Count - 1 ? FailureAt(stop) : SuccessAt(stop);
        }

        if (mishap == Mishap.IsHeldUp)
        {
            yield return Report(VanReportKind.Delayed, now) with { Minutes = MinutesHeldUp };
        }
    }

    private List<TimedStop> StopsEndedBefore(long time, int van) =>
        [.. dispatched.ForecastOf(van).Stops.TakeWhile(stop => stop.Departure < time)];

    private VanReport SuccessAt(TimedStop stop) =>
        Report(VanReportKind.Done, stop.Departure) with { Stop = stop.Key, Proof = new(Name: _words.Recipient) };

    private VanReport FailureAt(TimedStop stop) => Report(VanReportKind.Failed, stop.Departure) with
    {
        Stop = stop.Key,
        Reason = FailureReason.NobodyThere,
        Proof = new(Note: _words.FailureNote),
    };

    private VanReport Report(VanReportKind kind, long time) =>
        new(Guid.NewGuid(), kind) { At = dispatched.Clock.MomentAt(time) };
}
