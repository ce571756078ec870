using Solver.Core.Rounds;
using Solver.Dispatch.Log;
using Solver.Dispatch.Planning;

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

    /// <summary>The progress through a city. The phone keeps the walk, and reports its start and its end.</summary>
    public static Progress InCity(EventLog log) => Reported(log) with
    {
        Start = log.Standing.LastOrDefault(report => report.Kind == ReportKind.Starts)?.Time,
        Return = log.Standing.LastOrDefault(report => report.Kind == ReportKind.Returns)?.Time,
    };

    /// <summary>The progress of a round: its plan's order, at the times that follow from the last report.</summary>
    /// <param name="round">The round.</param>
    /// <param name="log">Its log.</param>
    /// <param name="best">The round's best solution. It is needed only while the log has no plan.</param>
    public static Progress OfRound(Round round, EventLog log, RoundSolution? best)
    {
        if (log.Plan is not { } plan)
        {
            ArgumentNullException.ThrowIfNull(best);
            return Unstarted(round, best);
        }

        var reported = Reported(log);
        var ticked = reported.Ticks.Select(tick => tick.Stop).ToHashSet();
        var rest = new Timetable(round, Position.After(log.Departure, round), [.. plan.Order.Except(ticked)]);
        return reported with
        {
            Visits = rest.Visits,
            Dropped = rest.Dropped,

            // The phone may have shown an earlier best solution, which served such a stop.
            Unassigned = [.. plan.Unassigned.Where(left => !ticked.Contains(left.Stop))],
            Order = plan.Order,
            Start = round.Courier.Shift.Start,
            Return = rest.Return,
        };
    }

    private static Progress Unstarted(Round round, RoundSolution best)
    {
        var order = SolutionStops.Served(round, best);
        var whole = new Timetable(round, Position.After(null, round), order);
        var staysHome = order is [];
        return new()
        {
            Visits = whole.Visits,
            Unassigned = SolutionStops.Unassigned(round, best),
            Order = order,
            Start = round.Courier.Shift.Start,
            LatestStart =
                staysHome ? null : RoundReplay.LatestDeparture(round, order.Select(stop => round.Jobs[stop].Id)),
            Return = staysHome ? null : whole.Return,
        };
    }

    private static Progress Reported(EventLog log) => new()
    {
        Ticks = [.. log.Ticks.Select(tick => new Tick(tick.Stop!.Value, tick.Time, tick.Kind == ReportKind.Delivered))],
        Departure = log.Departure is { } last ? new(last.Stop, last.Time) : null,
    };
}
