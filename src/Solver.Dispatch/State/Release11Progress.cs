using System.Text.Json;
using Solver.Dispatch.Log;

namespace Solver.Dispatch.State;

/// <summary>
/// Release 1.1 stored a state and no log. That state stays as it is, and is read as the events that lead to it.
/// </summary>
public static class Release11Progress
{
    /// <summary>The events. Reports have the ids of their content, so a repeat of one adds nothing.</summary>
    /// <param name="json">The stored state.</param>
    /// <param name="isRound">Whether its input is a round, and no city.</param>
    public static IReadOnlyList<LogEvent> ToEvents(string json, bool isRound)
    {
        var state = JsonSerializer.Deserialize<Progress>(json, LogEvent.StoredForm)!;
        var events = new List<LogEvent>();
        if (isRound && state.Departure is not null)
        {
            var order = state.Ticks.Select(tick => tick.Stop)
                .Concat(state.Visits.Select(visit => visit.Stop))
                .Concat(state.Dropped.Select(dropped => dropped.Stop));
            events.Add(new PlanEvent("plan:0", Revision: 0, [.. order], state.Unassigned));
        }

        // The state's order holds, whatever its times say.
        var lastMadeAt = -1L;
        void Add(ReportKind kind, long time, int? stop, long madeAt)
        {
            lastMadeAt = Math.Max(lastMadeAt + 1, madeAt);
            events.Add(new ReportEvent(ReportEvent.IdOfContent(kind, time, stop), kind, time, stop, lastMadeAt));
        }

        foreach (var tick in state.Ticks)
        {
            Add(tick.Delivered ? ReportKind.Delivered : ReportKind.Failed, tick.Time, tick.Stop, tick.Time);
        }

        var afterLastTick = state.Ticks is [.., var last] ? new Departure(last.Stop, last.Time) : null;
        if (state.Departure is { } departure && departure != afterLastTick)
        {
            // When the delay was reported is not known, so any tick after the stored ones overrides it.
            Add(ReportKind.Late, departure.Time, departure.Stop, madeAt: 0);
        }

        if (!isRound && state.Start is { } start)
        {
            Add(ReportKind.Starts, start, stop: null, madeAt: 0);
        }

        if (!isRound && state.Return is { } back)
        {
            Add(ReportKind.Returns, back, stop: null, madeAt: 0);
        }

        return events;
    }
}
