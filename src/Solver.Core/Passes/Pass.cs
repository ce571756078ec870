using Solver.Core.Cities;

namespace Solver.Core.Passes;

/// <summary>One time-boxed, parallel, multi-start search on one city.</summary>
public static class Pass
{
    /// <summary>Searches on the calling thread and dedicated ones. Do not call it on the thread pool.</summary>
    /// <param name="workspace">The city.</param>
    /// <param name="request">The budget, and what is known.</param>
    /// <param name="onBetterTour">Told of each better tour, one at a time, on any of the pass's threads.</param>
    /// <param name="cancellation">
    /// Ends the pass within some milliseconds; it returns what it has, and does not throw.
    /// </param>
    public static PassResult Run(
        Workspace workspace,
        PassRequest request,
        Action<Tour>? onBetterTour = null,
        CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(request.Threads);
        var (knowledge, best) = (request.Learnt.Open(workspace.Trip), (Tour?)null);
        var search = new Search(workspace, knowledge, request, Keep, cancellation);
        search.Run();
        knowledge.Promise = Prospects.Of(workspace.Trip, knowledge);
        return new PassResult(best, new LearntState(knowledge), search.Budget.Work, search.Budget.Legs);

        void Keep(Tour tour)
        {
            best = tour;
            onBetterTour?.Invoke(tour);
        }
    }
}
