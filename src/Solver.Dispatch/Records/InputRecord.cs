using Solver.Dispatch.Compatibility;
using Solver.Dispatch.Kinds;
using Solver.Dispatch.Log;
using Solver.Dispatch.Reporting;

namespace Solver.Dispatch.Records;

/// <summary>An input's events, read from their stored form, with the order and the times of their arrival.</summary>
public sealed class InputRecord
{
    private readonly List<(LogEvent Event, DateTime RecordedAt)> _arrivals = [];
    private readonly DateTime? _release11StateAt;

    /// <summary>How many of the arrivals stand for the state of release 1.1.</summary>
    private readonly int _release11Events;

    /// <summary>Reads a record.</summary>
    /// <param name="rules">The rules of its input.</param>
    /// <param name="release11State">The state that release 1.1 kept in place of a log, if there is one.</param>
    /// <param name="events">The stored events, in the order of their arrival.</param>
    public InputRecord(DispatchRules rules, StoredText? release11State, IEnumerable<StoredText> events)
    {
        if (release11State is { } state)
        {
            _arrivals.AddRange(Release11Progress.ToEvents(state.Json, rules).Select(each => (each, state.RecordedAt)));
            _release11StateAt = state.RecordedAt;
            _release11Events = _arrivals.Count;
        }

        _arrivals.AddRange(events.Select(stored => (LogEvent.FromJson(stored.Json), stored.RecordedAt)));
        Log = new(_arrivals.Select(arrival => arrival.Event));
    }

    /// <summary>Which of the events stand.</summary>
    public EventLog Log { get; }

    /// <summary>When the last report came; null if none has.</summary>
    public DateTime? LastReportAt =>
        _arrivals.Where(arrival => arrival.Event is ReportEvent).Max(arrival => (DateTime?)arrival.RecordedAt)
        ?? _release11StateAt;

    /// <summary>The reports in force, oldest first.</summary>
    public IReadOnlyList<Report> StandingReports() => [.. Log.Standing.Select(Report.Of)];

    /// <summary>Every report and every plan, in the order of their arrival.</summary>
    public IReadOnlyList<RecordEntry> Entries() =>
        _arrivals.ConvertAll(arrival => EntryOf(arrival.Event, arrival.RecordedAt));

    /// <summary>The events that follow the first <paramref name="seen"/> of the stored ones.</summary>
    public IEnumerable<LogEvent> EventsAfter(int seen) =>
        _arrivals.Skip(_release11Events + seen).Select(arrival => arrival.Event);

    private RecordEntry EntryOf(LogEvent arrived, DateTime recordedAt)
    {
        var report = arrived is ReportEvent reported ? Report.Of(reported) : null;
        var plan = arrived as PlanEvent;
        return new(recordedAt, Log.Stands(arrived), report, plan?.Order, IsReplan: plan is { IsReplan: true });
    }
}
