using Solver.Core.Rounds;
using Solver.Dispatch.Log;

namespace Solver.Dispatch.Rounds;

/// <summary>A solution names jobs by their ids, and the log by their places in the input.</summary>
internal static class SolutionStops
{
    /// <summary>The stops that it serves, in their order.</summary>
    public static int[] Served(Round round, RoundSolution solution)
    {
        var stops = StopsById(round);
        return [.. solution.Steps.Where(step => step.JobId is not null).Select(step => stops[step.JobId!.Value])];
    }

    public static UnservedStop[] Unassigned(Round round, RoundSolution solution)
    {
        var stops = StopsById(round);
        return [.. solution.Unassigned.Select(job => new UnservedStop(stops[job.Id], job.Reason))];
    }

    private static Dictionary<ulong, int> StopsById(Round round) =>
        round.Jobs.Index().ToDictionary(job => job.Item.Id, job => job.Index);
}
