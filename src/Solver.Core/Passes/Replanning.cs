using System.Diagnostics;
using Solver.Core.Problems;
using Solver.Core.Running;

namespace Solver.Core.Passes;

/// <summary>Plans the rest of a day that is under way. Each kind states that rest as a problem of its own.</summary>
internal static class Replanning
{
    private const long MemoryBytes = 750_000_000;

    /// <summary>The terms for <see cref="Improve"/>, within what this process may use.</summary>
    public static PassRequest TermsFor(TimeSpan time, int threads) => new(time, LearntState.Empty)
    {
        Threads = threads,
        MemoryBytes = MemoryPlan.ForThisProcess(MemoryBytes).PassBytes,
    };

    /// <summary>Terms that limit the work and not the time, so that every run finds the same.</summary>
    public static PassRequest TermsFor(int effort) =>
        TermsFor(TimeSpan.MaxValue, threads: 1) with { Work = effort * Budget.WorkPerEffort };

    /// <summary>The best solution found. A first one is always finished, however long that takes.</summary>
    /// <param name="rest">What is still to do.</param>
    /// <param name="toBeat">A legal solution, which stays on a tie; null if none is at hand.</param>
    /// <param name="terms">The time or work to improve, the threads and the memory. Not its learnt state.</param>
    /// <param name="cancellation">Gives up, and throws.</param>
    public static ISolution Improve(Problem rest, ISolution? toBeat, PassRequest terms, CancellationToken cancellation)
    {
        var began = Stopwatch.GetTimestamp();
        var workspace = new Workspace(rest);
        var learnt = LearntState.Empty.Resume(rest, toBeat);
        var best = toBeat;
        var workLeft = terms.Work;
        for (var pass = 0UL; ; pass++)
        {
            cancellation.ThrowIfCancellationRequested();
            var elapsed = Stopwatch.GetElapsedTime(began);
            if (best is not null && (learnt.Proven || elapsed >= terms.Time || workLeft <= 0))
            {
                return best;
            }

            var time = best is null ? TimeSpan.MaxValue : terms.Time - elapsed;
            var request = terms with { Time = time, Work = workLeft, Learnt = learnt, Seed = pass };
            var outcome = Pass.Solve(workspace, request, cancellation: cancellation);
            learnt = outcome.Learnt;
            workLeft -= outcome.Work;
            if (outcome.Solution is { } better)
            {
                best = rest.Check(better).Solution;
            }
        }
    }
}
