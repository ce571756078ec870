using Solver.Core.Batches;
using Solver.Core.Cities;

namespace Solver.Core.Tests;

internal static class Solving
{
    /// <summary>Solves one city on effort, so that no test depends on the machine's speed.</summary>
    public static (InputStatus Status, Tour Tour) Solve(City city, int effort, int threads = 1, ulong seed = 0)
    {
        var tours = new List<Tour>();
        var batch = new Batch(
            [new("city", 1, _ => city, tours.Add)], new() { Effort = effort, Threads = threads, Seed = seed });
        batch.Run(TestContext.Current.CancellationToken);
        var status = batch.Snapshot()[0];
        Assert.Null(status.Error);
        return (status, tours[^1]);
    }
}
