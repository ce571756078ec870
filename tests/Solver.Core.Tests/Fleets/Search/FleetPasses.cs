using Solver.Core.Fleets;
using Solver.Core.Passes;
using Solver.Core.Problems;
using Solver.Core.Running;

namespace Solver.Core.Tests.Fleets.Search;

/// <summary>
/// Passes on a limit of work, each on a new engine as on another machine. Every solution is replayed.
/// </summary>
internal static class FleetPasses
{
    /// <summary>A first plan, and then one pass of so many milliseconds of work.</summary>
    public static (LearntState Learnt, FleetSolution Solution) Solve(Fleet fleet, int effort, int threads = 1)
    {
        var first = Run(fleet, LearntState.Empty, effort, threads: threads);
        var second = Run(fleet, first.Learnt, effort, threads: threads);
        return (second.Learnt, (FleetSolution)(second.Solution ?? first.Solution!));
    }

    public static PassOutcome Run(
        Fleet fleet,
        LearntState learnt,
        int effort,
        WorkShare share = default,
        int threads = 1,
        LearntExchange? exchange = null)
    {
        var request = new PassRequest(TimeSpan.MaxValue, LearntState.FromBytes(learnt.ToBytes()))
        {
            Work = (long)(effort * Budget.WorkPerSecond / 1000),
            Outlook = share.Count > 1 ? TimeSpan.FromSeconds(1) : null,
            Share = share,
            Exchange = exchange,
            Threads = threads,
            Seed = (ulong)share.Index,
        };
        return Pass.Solve(new(fleet), request, solution => fleet.Check(solution));
    }
}
