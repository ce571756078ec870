using Solver.Core.Messages;
using Solver.Days.Log;
using Solver.Days.Model;

namespace Solver.Days.Views;

/// <summary>One event of a day, for people. It is a dispatcher's or a driver's.</summary>
/// <param name="Number">Its place in the order of arrival, from 1.</param>
/// <param name="At">When the server took it.</param>
/// <param name="Time">When it happened, in seconds from the day's midnight.</param>
/// <param name="Summary">What the dispatcher did.</param>
/// <param name="Van">The id of the van that reported.</param>
/// <param name="Report">Its report.</param>
/// <param name="IsTakenBack">Whether a later report has undone that.</param>
public sealed record LogEntry(
    int Number, DateTimeOffset At, long Time, Message? Summary, int? Van, VanReport? Report, bool IsTakenBack)
{
    public static List<LogEntry> ListOf(IReadOnlyList<DayEvent> log, DayClock clock)
    {
        var undone = log.OfType<Reported>().Select(reported => reported.Report.Of).ToHashSet();
        LogEntry EntryOf(DayEvent each, int index)
        {
            var reported = each as Reported;
            var summary = each switch
            {
                PlanChanged changed => changed.Summary,
                OptimisingBegan => new Message("day.optimisingBegan", "Began to optimise"),
                OptimisingFailed failed => failed.Why,
                _ => null,
            };
            var time = clock.SecondsAt(reported?.Report.At ?? each.At);
            return new(index + 1, each.At, time, summary, reported?.Van, reported?.Report, undone.Contains(each.Id));
        }

        return [.. log.Select(EntryOf)];
    }
}
