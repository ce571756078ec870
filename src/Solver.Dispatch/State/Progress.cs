using Solver.Dispatch.Log;

namespace Solver.Dispatch.State;

/// <summary>What a courier has done, and what it is to do. It is worked out from the log, and never stored.</summary>
public sealed record Progress
{
    /// <summary>The stops that are done with, in the order of their reports.</summary>
    public IReadOnlyList<Tick> Ticks { get; init; } = [];

    /// <summary>Where and when the courier last set out; null until then.</summary>
    public Departure? Departure { get; init; }

    /// <summary>Of a round: the stops still to serve that fit, in their order.</summary>
    public IReadOnlyList<PlannedVisit> Visits { get; init; } = [];

    /// <summary>Of a round: the stops that the courier set out with, and that no longer fit, in their order.</summary>
    public IReadOnlyList<DroppedStop> Dropped { get; init; } = [];

    /// <summary>Of a round: the stops that were never in its plan.</summary>
    public IReadOnlyList<UnservedStop> Unassigned { get; init; } = [];

    /// <summary>Of a round: every stop of its plan, so that a phone knows the turn of one that it reopens.</summary>
    public IReadOnlyList<int> Order { get; init; } = [];

    /// <summary>When the round starts.</summary>
    public long? Start { get; init; }

    /// <summary>Of a round that is not under way: the latest start that brings it back as early.</summary>
    public long? LatestStart { get; init; }

    /// <summary>When the courier is expected back, after the dropped stops too; null if that is not known.</summary>
    public long? Return { get; init; }

    /// <summary>What the reports say by themselves, whatever the kind of problem.</summary>
    internal static Progress Reported(EventLog log) => new()
    {
        Ticks = [.. log.Ticks.Select(tick => new Tick(tick.Stop!.Value, tick.Time, tick.Kind == ReportKind.Delivered))],
        Departure = log.Departure is { } last ? new(last.Stop, last.Time) : null,
    };
}
