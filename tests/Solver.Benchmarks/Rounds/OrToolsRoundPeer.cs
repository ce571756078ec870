using Google.OrTools.ConstraintSolver;
using Solver.Core.Rounds;

namespace Solver.Benchmarks.Rounds;

/// <summary>
/// OR-Tools' routing solver on each leg's mean time over the hours that a round takes, with its windows. Its order is
/// then driven in the real traffic, by a courier who serves a job even when late.
/// </summary>
internal static class OrToolsRoundPeer
{
    /// <summary>More than any route takes, so that it leaves a job out only if it must.</summary>
    private const long Penalty = 10_000_000;

    /// <param name="round">
    /// Each of its jobs has at most one window, and a place of its own in their order after the depot's.
    /// </param>
    /// <param name="duration">The seconds from the start over which the means are taken.</param>
    /// <param name="time">For its search.</param>
    /// <param name="threads">Each runs one search, from another opening. The best on the means counts.</param>
    /// <returns>The seconds until the return, and the jobs that were served late or not at all.</returns>
    public static (long Time, int Missed) Solve(Round round, long duration, TimeSpan time, int threads)
    {
        var times = round.Times;
        var start = round.Courier.Shift.Start;
        var periods = Enumerable.Range(0, times.Starts.Count(from => from < start + duration));
        long[][] means = Array.ConvertAll(times.Places, from => Array.ConvertAll(times.Places, to =>
            (long)periods.Average(period => times[period, from, to]) + (from == 0 ? 0 : round.Jobs[from - 1].Service)));
        var order = Enumerable.Range(0, threads).AsParallel().WithDegreeOfParallelism(threads)
            .Select(run => Route(round, means, OrToolsPeer.Parameters(run, time))).MinBy(route => route.Cost).Order;

        var here = round.Courier.Start;
        var now = start;
        var missed = round.Jobs.Count - order.Count;
        foreach (var job in order)
        {
            var window = job.Windows.FirstOrDefault(round.Courier.Shift);
            var arrival = RoundReplay.Arrival(round, here, job.Place, now)!.Value;
            here = job.Place;
            now = Math.Max(arrival, window.Start) + job.Service;
            missed += arrival > window.End ? 1 : 0;
        }

        return (RoundReplay.Arrival(round, here, round.Courier.End, now)!.Value - start, missed);
    }

    private static (long Cost, List<DeliveryJob> Order) Route(
        Round round, long[][] means, RoutingSearchParameters parameters)
    {
        using var manager = new RoutingIndexManager(means.Length, 1, 0);
        using var model = new RoutingModel(manager);
        var legs = model.RegisterTransitMatrix(means);
        var shift = round.Courier.Shift;
        model.SetArcCostEvaluatorOfAllVehicles(legs);
        if (round.Jobs.Any(job => job.Windows.Count > 0))
        {
            model.AddDimension(legs, shift.End, shift.End - shift.Start, fix_start_cumul_to_zero: true, "time");
            var clock = model.GetMutableDimension("time");
            clock.SetSlackCostCoefficientForAllVehicles(1);
            foreach (var job in round.Jobs)
            {
                var index = manager.NodeToIndex(job.Place.Index);
                var window = job.Windows[0];
                clock.CumulVar(index).SetRange(window.Start - shift.Start, window.End - shift.Start);
                model.AddDisjunction([index], Penalty);
            }
        }

        var solution = model.SolveWithParameters(parameters)
            ?? throw new InvalidOperationException($"OR-Tools found no route: {model.GetStatus()}.");
        return (
            solution.ObjectiveValue(),
            [.. OrToolsPeer.NodesOf(model, manager, solution).Select(node => round.Jobs[node - 1])]);
    }
}
