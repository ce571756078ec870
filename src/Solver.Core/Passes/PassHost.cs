using Solver.Core.Problems;

namespace Solver.Core.Passes;

/// <summary>What a batch and a worker both do: take a workspace, run a pass on it, and give it back.</summary>
public static class PassHost
{
    /// <summary>Loads and searches, which blocks the calling thread. Do not call it on the thread pool.</summary>
    /// <typeparam name="TKey">What names a problem.</typeparam>
    /// <param name="cache">Gets the workspace back, unless the pass failed or was the last that it needs.</param>
    /// <param name="key">Names the problem in the cache.</param>
    /// <param name="input">The problem, the request, and where solutions go. Its exceptions pass through.</param>
    /// <param name="cancellation">Is handed to the loading, and ends the search as in <see cref="Pass.Solve"/>.</param>
    /// <exception cref="InvalidDataException">The search found a solution that failed its replay.</exception>
    public static PassOutcome Run<TKey>(
        WorkspaceCache<TKey> cache, TKey key, PassInput input, CancellationToken cancellation = default)
        where TKey : notnull
    {
        var workspace = cache.Take(key) ?? new Workspace(input.Load(cancellation));
        var request = input.Prepare(workspace.Problem);
        var outcome = Pass.Solve(
            workspace, request, solution => input.Keep(Check(input, workspace.Problem, solution)), cancellation);
        if (!request.IsFulfilledBy(outcome))
        {
            cache.Return(key, workspace);
        }

        return outcome;
    }

    private static CheckedSolution Check(PassInput input, Problem problem, ISolution solution)
    {
        try
        {
            return problem.Check(solution);
        }
        catch (InvalidDataException exception)
        {
            throw new InvalidDataException($"{input.Name}: {exception.Message}", exception);
        }
    }
}
