using Solver.Core.Cities;
using Solver.Core.Legs;
using Solver.Core.Running;

namespace Solver.Core.Passes;

/// <summary>One time-boxed, parallel, multi-start search on one city.</summary>
public static class Pass
{
    /// <summary>Searches on the calling thread and dedicated ones. Do not call it on the thread pool.</summary>
    /// <param name="workspace">The city.</param>
    /// <param name="request">The budget, and what is known.</param>
    /// <param name="onBetterTour">Told of each better tour as it is found, on the calling thread.</param>
    /// <param name="cancellation">Ends the pass within some milliseconds; it returns what it has, and does not throw.</param>
    public static PassResult Run(
        Workspace workspace, PassRequest request, Action<Tour>? onBetterTour = null, CancellationToken cancellation = default)
    {
        var (trip, learnt, best) = (workspace.Trip, request.Learnt, (Tour?)null);
        var budget = new Budget(request.Time, request.Work, cancellation);
        var (flood, random) = (new Flood(trip.City, budget), new Random((int)request.Seed));
        try
        {
            do
            {
                var order = learnt.BestTime is null ? [.. Enumerable.Range(0, trip.Customers).Select(c => (byte)c)] : learnt.BestOrder.ToArray();
                var from = random.Next(order.Length);
                Array.Reverse(order, from, random.Next(order.Length - from + 1));
                var tour = Driver.Drive(trip, order, flood);
                budget.AddWork(100);
                budget.AddLegs(order.Length + 1);
                if (!(tour.Time >= learnt.BestTime))
                {
                    (best, learnt) = (tour, LearntState.FromTour(trip.City, tour));
                    onBetterTour?.Invoke(tour);
                }
            }
            while (request.Learnt.BestTime is not null && !budget.IsSpent);
        }
        catch (OperationCanceledException)
        {
            // Out of time: what was found stands.
        }

        return new PassResult(best, learnt, budget.Work, budget.Legs);
    }
}
