using System.Text.Json;
using Solver.Dispatch.Kinds;
using Solver.Dispatch.Log;
using Solver.Dispatch.State;

namespace Solver.Dispatch.Compatibility;

/// <summary>
/// Release 1.1 stored a state and no log. That state stays as it is, and is read as the events that lead to it.
/// </summary>
internal static class Release11Progress
{
    /// <summary>The events. Reports have the ids of their content, so a repeat of one adds nothing.</summary>
    /// <param name="json">The stored state.</param>
    /// <param name="rules">The rules of its input.</param>
    public static IReadOnlyList<LogEvent> ToEvents(string json, DispatchRules rules)
    {
        var state = JsonSerializer.Deserialize<Progress>(json, LogEvent.StoredForm)!;
        var events = new List<LogEvent>();
        if (rules.KeepsPlans && state.Departure is not null)
        {
            events.Add(PlanOf(state));
        }

        // The start and the return of a plan were worked out, and only those of a phone were reported.
        var reports = rules.KeepsPlans ? DeparturesOf(state) : DeparturesOf(state).Concat(StartAndReturnOf(state));

        // The state's order holds, whatever its times say.
        var lastMadeAt = -1L;
        foreach (var report in reports)
        {
            lastMadeAt = Math.Max(lastMadeAt + 1, report.MadeAt);
            events.Add(report with { MadeAt = lastMadeAt });
        }

        return events;
    }

    private static PlanEvent PlanOf(Progress state)
    {
        var order = state.Ticks.Select(tick => tick.Stop)
            .Concat(state.Visits.Select(visit => visit.Stop))
            .Concat(state.Dropped.Select(dropped => dropped.Stop));
        return new("plan:0", Revision: 0, [.. order], state.Unassigned);
    }

    private static IEnumerable<ReportEvent> DeparturesOf(Progress state)
    {
        foreach (var tick in state.Ticks)
        {
            var kind = tick.Delivered ? ReportKind.Delivered : ReportKind.Failed;
            yield return ReportOf(kind, tick.Time, tick.Stop, madeAt: tick.Time);
        }

        var afterLastTick = state.Ticks is [.., var last] ? new Departure(last.Stop, last.Time) : null;
        if (state.Departure is { } departure && departure != afterLastTick)
        {
            // When the delay was reported is not known, so any tick after the stored ones overrides it.
            yield return ReportOf(ReportKind.Late, departure.Time, departure.Stop, madeAt: 0);
        }
    }

    private static IEnumerable<ReportEvent> StartAndReturnOf(Progress state)
    {
        if (state.Start is { } start)
        {
            yield return ReportOf(ReportKind.Starts, start, stop: null, madeAt: 0);
        }

        if (state.Return is { } back)
        {
            yield return ReportOf(ReportKind.Returns, back, stop: null, madeAt: 0);
        }
    }

    private static ReportEvent ReportOf(ReportKind kind, long time, int? stop, long madeAt) =>
        new(ReportEvent.IdOfContent(kind, time, stop), kind, time, stop, madeAt);
}
