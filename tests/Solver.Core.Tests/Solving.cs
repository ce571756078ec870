using Solver.Core.Batches;
using Solver.Core.Cities;
using Solver.Core.Problems;
using Solver.Core.Rounds;

namespace Solver.Core.Tests;

internal static class Solving
{
    /// <summary>Solves one city on effort, so that no test depends on the machine's speed.</summary>
    public static (InputStatus Status, Tour Tour) Solve(City city, int effort, int threads = 1, ulong seed = 0)
    {
        var tours = new List<Tour>();
        var batch = new Batch(
            [new("city", 1, _ => city, tours.Add)], new() { Effort = effort, Threads = threads, Seed = seed });
        return (Run(batch), tours[^1]);
    }

    public static (InputStatus Status, RoundSolution Solution) Solve(Round round, int effort, int threads = 1)
    {
        var found = new List<ISolution>();
        var batch = Batch.Of(
            [new("round", 1, _ => round, tour => found.Add(tour.Solution))],
            new() { Effort = effort, Threads = threads });
        return (Run(batch), (RoundSolution)found[^1]);
    }

    private static InputStatus Run(Batch batch)
    {
        batch.Run(TestContext.Current.CancellationToken);
        var status = batch.Snapshot()[0];
        Assert.Null(status.Error);
        return status;
    }
}
