namespace Solver.Api.Web.Couriers;

/// <summary>What a courier has done, and what it is to do. Stored as JSON, so members are only ever added.</summary>
internal sealed record Progress
{
    /// <summary>The stops that are done with, in the order of their reports.</summary>
    public IReadOnlyList<Tick> Ticks { get; init; } = [];

    /// <summary>Where and when the courier last set out; null until then.</summary>
    public Departure? Departure { get; init; }

    /// <summary>Of a round: the stops still to serve, in their order.</summary>
    public IReadOnlyList<PlannedVisit> Visits { get; init; } = [];

    /// <summary>Of a round: the stops that the courier set out with, and that no longer fit.</summary>
    public IReadOnlyList<UnservedStop> Dropped { get; init; } = [];

    /// <summary>Of a round: the stops that were never in its plan.</summary>
    public IReadOnlyList<UnservedStop> Unassigned { get; init; } = [];

    /// <summary>When the round starts.</summary>
    public long? Start { get; init; }

    /// <summary>When the courier is expected back; null if that is not known.</summary>
    public long? Return { get; init; }

    /// <summary>The progress after a report. It leaves the plan as it was.</summary>
    public Progress After(Report report)
    {
        var (time, others) = (report.Time, Ticks.Where(tick => tick.Stop != report.Stop).ToList());
        return report.Kind switch
        {
            ReportKind.Delivered or ReportKind.Failed => this with
            {
                Ticks = [.. others, new(report.Stop!.Value, time, report.Kind == ReportKind.Delivered)],
                Departure = new(report.Stop, time),
                // The phone may still show an earlier best solution, which served it.
                Unassigned = [.. Unassigned.Where(left => left.Stop != report.Stop)],
            },
            ReportKind.Reopened =>
                this with { Ticks = others, Departure = new(others.LastOrDefault()?.Stop, time) },
            ReportKind.Late => this with { Departure = new(report.Stop, time) },
            ReportKind.Starts => this with { Start = time },
            ReportKind.Returns => this with { Return = time },
            _ => new(),
        };
    }
}

/// <summary>A stop that is done with.</summary>
/// <param name="Stop">Its place in the input, from 0.</param>
/// <param name="Time">When it was reported.</param>
/// <param name="Delivered">False if the courier could not deliver.</param>
internal sealed record Tick(int Stop, long Time, bool Delivered);

/// <summary>A courier's setting out.</summary>
/// <param name="Stop">The stop that it leaves; null for the start.</param>
/// <param name="Time">When.</param>
internal sealed record Departure(int? Stop, long Time);

/// <summary>A stop in a plan.</summary>
/// <param name="Stop">Its place in the input, from 0.</param>
/// <param name="Arrival">When the courier gets there.</param>
/// <param name="Waiting">The seconds until its window opens.</param>
internal sealed record PlannedVisit(int Stop, long Arrival, long Waiting);

/// <summary>A stop that a plan leaves out.</summary>
/// <param name="Stop">Its place in the input, from 0.</param>
/// <param name="Reason">Why no route could serve it; null if it only gave way to others.</param>
internal sealed record UnservedStop(int Stop, string? Reason);
