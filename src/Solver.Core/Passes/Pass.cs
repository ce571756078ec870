using Solver.Core.MultiStart;
using Solver.Core.Problems;

namespace Solver.Core.Passes;

/// <summary>One time-boxed, parallel, multi-start search on one problem.</summary>
public static partial class Pass
{
    /// <summary>Searches on the calling thread and dedicated ones. Do not call it on the thread pool.</summary>
    /// <param name="workspace">The problem.</param>
    /// <param name="request">The budget, and what is known.</param>
    /// <param name="onBetter">Told of each better solution, one at a time, on any of the pass's threads.</param>
    /// <param name="cancellation">
    /// Ends the pass within some milliseconds; it returns what it has, and does not throw.
    /// </param>
    public static PassOutcome Solve(
        Workspace workspace,
        PassRequest request,
        Action<ISolution>? onBetter = null,
        CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(request.Threads);
        var knowledge = request.Learnt.Open(workspace.Problem, workspace.Model);
        var best = (ISolution?)null;
        var search = new Search(workspace, knowledge, request, Keep, cancellation);
        search.Run();
        knowledge.Promise = Prospects.Of(workspace, knowledge);
        return new PassOutcome(best, new LearntState(knowledge), search.Budget.Work, search.Budget.Legs)
        {
            Warning = search.Warning,
        };

        void Keep(ISolution solution)
        {
            best = solution;
            onBetter?.Invoke(solution);
        }
    }
}
