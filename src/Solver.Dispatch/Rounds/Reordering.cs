using System.Diagnostics;
using Solver.Core.Dispatch;
using Solver.Core.Rounds;
using Solver.Dispatch.Log;

namespace Solver.Dispatch.Rounds;

/// <summary>Looks for a better order for the rest of a round, and prefers the one that changes least.</summary>
internal static class Reordering
{
    /// <summary>See <see cref="RoundDispatch.Replan"/>.</summary>
    public static PlanEvent? Improve(
        Round round, EventLog log, IEnumerable<LogEvent> news, TimeSpan time, CancellationToken cancellation)
    {
        if (log.Plan is not { } plan)
        {
            return null;
        }

        var clock = Stopwatch.StartNew();
        var ticked = log.Ticks.Select(tick => tick.Stop!.Value).ToList();
        var start = Position.After(log.Departure, round);
        var current = new Forecast(round, start, [.. plan.Order.Except(ticked)]);
        if (current.Order.Count < 2)
        {
            return null;
        }

        var repaired = Repair(round, start, current, isTimeUp: () => clock.Elapsed > time / 2);
        var searched = Search(round, start, repaired, time - clock.Elapsed, cancellation);

        // A repair moves single stops, so the search's order must be a real gain over it too.
        var best = Gain.IsReal(repaired, searched) && Gain.IsReal(current, searched) ? searched : repaired;
        if (best == current)
        {
            return null;
        }

        var causes = news.OfType<ReportEvent>().Where(log.Stands).Select(report => report.Id);
        int[] order = [.. ticked.Intersect(plan.Order), .. best.Order];
        return log.NextPlan(order, plan.Unassigned) with { IsReplan = true, RestsOn = [.. causes] };
    }

    /// <summary>Moves each dropped stop to its best turn, if more stops then fit. All others keep theirs.</summary>
    private static Forecast Repair(Round round, Position start, Forecast current, Func<bool> isTimeUp)
    {
        var best = current;
        foreach (var stop in current.Dropped.Select(dropped => dropped.Stop).Where(current.CanReachDirectly))
        {
            int[] others = [.. best.Order.Where(other => other != stop)];
            var moved = Enumerable.Range(0, others.Length + 1)
                .Select(turn => new Forecast(round, start, [.. others[..turn], stop, .. others[turn..]]))
                .Where(forecast => forecast.Return is not null)
                .MinBy(forecast => (forecast.Dropped.Count, forecast.Return, forecast.Driving));
            if (moved?.Dropped.Count < best.Dropped.Count)
            {
                best = moved;
            }

            if (isTimeUp())
            {
                break;
            }
        }

        return best;
    }

    /// <summary>The search's order, followed by the stops that it leaves out in the order that they had.</summary>
    private static Forecast Search(
        Round round, Position start, Forecast toBeat, TimeSpan time, CancellationToken cancellation)
    {
        var driven = toBeat.Visits.Select(visit => visit.Stop).Concat(toBeat.Dropped.Select(stop => stop.Stop));
        ulong[] jobIds = [.. driven.Select(stop => round.Jobs[stop].Id)];
        var found = RoundReplanner.Plan(round, start.Place, start.Time, jobIds, time, threads: 1, cancellation);
        return new(round, start, [.. SolutionStops.Served(round, found).Union(toBeat.Order)]);
    }
}
