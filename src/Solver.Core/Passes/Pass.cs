using Solver.Core.Problems;
using Solver.Core.Running;

namespace Solver.Core.Passes;

/// <summary>One time-boxed, parallel search on one problem, by the engine of its kind.</summary>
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
        var saved = request.Learnt.SavedFor(workspace.Problem);
        var memory = new PassMemory(workspace.Engine.Costs, request);
        var budget = new Budget(request.Time, request.Work, cancellation)
        {
            CacheBytes = memory.CacheBytes,
            GarbageBytes = memory.GarbageBytes,
        };

        ISolution? best = null;
        string? warning = null;
        var reporter = new SolutionReporter(solution =>
        {
            best = solution;
            onBetter?.Invoke(solution);
        });
        var searchRequest = new SearchRequest(budget, reporter.Report)
        {
            Threads = memory.Threads,
            Seed = request.Seed,
            ScratchBytes = memory.ScratchBytes,
            Outlook = request.Outlook,
            Share = request.Share,
            BestElsewhere = request.BestElsewhere,
            Exchange = request.Exchange,
            IsGoodEnough = request.StoppingRules.AreMetBy,
            Patience = request.StoppingRules.Patience,
            Warn = text => warning = text,
        };

        var learnt = new LearntState(workspace.Engine.Search(saved, searchRequest));
        return new PassOutcome(best, learnt, budget.Work, budget.Legs) { Warning = warning };
    }
}
