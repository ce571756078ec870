using System.Diagnostics;
using Solver.Core.Batches;
using Solver.Core.Cities;

namespace Solver.Benchmarks;

/// <summary>One run of the solver, with when each better tour came.</summary>
internal sealed record TimedRun(
    IReadOnlyList<InputStatus> Inputs, IReadOnlyList<List<(double Seconds, long Time)>> Histories)
{
    public static TimedRun Of(IReadOnlyList<City> cities, TimeSpan time, int threads)
    {
        var clock = Stopwatch.StartNew();
        var histories = cities.Select(_ => new List<(double, long)>()).ToList();
        var batch = new Batch(
            cities.Select((city, index) => new BatchInput(
                $"{index}", city.Lights.Length, _ => city, tour =>
                    histories[index].Add((clock.Elapsed.TotalSeconds, tour.Time)))),
            new BatchOptions { Time = time, Threads = threads });
        batch.Run();
        return new TimedRun(batch.Snapshot(), histories);
    }
}
