using Solver.Core.Problems;
using Solver.Core.Rounds;
using Solver.Dispatch.Kinds;
using Solver.Dispatch.Log;
using Solver.Dispatch.State;

namespace Solver.Dispatch.Rounds;

/// <summary>The rules of a round. The server keeps its order, and times that anew from the last report.</summary>
public sealed class RoundDispatch(Round round) : DispatchRules
{
    /// <inheritdoc/>
    public override bool KeepsPlans => true;

    internal override long ClockStart => round.Courier.Shift.Start;

    /// <inheritdoc/>
    public override Progress ProgressOf(EventLog log, ISolution? best) =>
        log.Plan is { } plan ? UnderWay(log, plan) : Unstarted(Demand(best));

    /// <inheritdoc/>
    public override PlanEvent? Replan(
        EventLog log, IEnumerable<LogEvent> news, TimeSpan time, CancellationToken cancellation) =>
        Reordering.Improve(round, log, news, time, cancellation);

    internal override string? FindFault(ReportKind kind) =>
        kind is ReportKind.Starts or ReportKind.Returns ? "that kind is for cities only" : null;

    internal override PlanEvent FirstPlan(EventLog log, ISolution? best)
    {
        var solution = Demand(best);
        return log.NextPlan(SolutionStops.Served(round, solution), SolutionStops.Unassigned(round, solution));
    }

    private static RoundSolution Demand(ISolution? best)
    {
        ArgumentNullException.ThrowIfNull(best);
        return (RoundSolution)best;
    }

    private Progress UnderWay(EventLog log, PlanEvent plan)
    {
        var reported = Progress.Reported(log);
        var ticked = reported.Ticks.Select(tick => tick.Stop).ToHashSet();
        var rest = new Forecast(round, Position.After(log.Departure, round), [.. plan.Order.Except(ticked)]);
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

    private Progress Unstarted(RoundSolution best)
    {
        var order = SolutionStops.Served(round, best);
        var whole = new Forecast(round, Position.After(null, round), order);
        var staysHome = order is [];
        return new()
        {
            Visits = whole.Visits,
            Unassigned = SolutionStops.Unassigned(round, best),
            Order = order,
            Start = round.Courier.Shift.Start,
            LatestStart = staysHome ? null : LatestDeparture(best, order),
            Return = staysHome ? null : whole.Return,
        };
    }

    /// <summary>A solution that release 1.1 stored does not state it, and then it takes a bisection.</summary>
    private long? LatestDeparture(RoundSolution best, int[] order) =>
        best.LatestDeparture ?? RoundReplay.LatestDeparture(round, order.Select(stop => round.Jobs[stop].Id));
}
