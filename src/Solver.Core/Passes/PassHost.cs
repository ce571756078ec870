using Solver.Core.Problems;
using Solver.Core.Running;

namespace Solver.Core.Passes;

/// <summary>What a batch and a worker both do: take a workspace, run a pass on it, and give it back.</summary>
public static class PassHost
{
    /// <summary>Loads and searches, which blocks the calling thread. Do not call it on the thread pool.</summary>
    /// <typeparam name="TKey">What names a problem.</typeparam>
    /// <param name="cache">
    /// Gets the workspace back, unless the pass failed or was the last that it needs. If memory is short, it loses
    /// others to make room.
    /// </param>
    /// <param name="key">Names the problem in the cache.</param>
    /// <param name="input">The problem, the request, and where solutions go. Its exceptions pass through.</param>
    /// <param name="cancellation">Is handed to the loading, and ends the search as in <see cref="Pass.Solve"/>.</param>
    /// <exception cref="InvalidDataException">The search found a solution that failed its replay.</exception>
    /// <exception cref="InsufficientMemoryException">
    /// Memory ran out, at any step and on any thread. The message names the input and what it needs.
    /// </exception>
    public static PassOutcome Run<TKey>(
        WorkspaceCache<TKey> cache, TKey key, PassInput input, CancellationToken cancellation = default)
        where TKey : notnull
    {
        var neededBytes = input.LeastMemoryBytes;
        var isCramped = false;
        try
        {
            return TakeSolveAndReturn();
        }
        catch (OutOfMemoryException exception) when (exception is not InsufficientMemoryException)
        {
            throw MemoryNeed.Unmet(input.Name, neededBytes, exception);
        }
        finally
        {
            if (isCramped)
            {
                Garbage.Release();
            }
        }

        // A call of its own, so that nothing refers to the pass's scratch once it has returned or thrown.
        PassOutcome TakeSolveAndReturn()
        {
            var workspace = cache.Take(key) ?? new Workspace(input.Load(cancellation));
            neededBytes = MemoryNeed.Of(workspace.Engine.Costs);
            var request = input.Prepare(workspace.Problem);
            var memory = new PassMemory(workspace.Engine.Costs, request);
            cache.Lend(memory.BorrowedBytes);
            input.OnSearch?.Invoke(memory.Threads);
            isCramped = memory.IsCramped;
            if (isCramped)
            {
                Garbage.Release();
            }

            var outcome = Pass.Solve(
                workspace, request, solution => input.Keep(Check(input, workspace.Problem, solution)), cancellation);
            if (!request.IsFulfilledBy(outcome))
            {
                cache.Return(key, workspace);
            }

            return outcome;
        }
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
