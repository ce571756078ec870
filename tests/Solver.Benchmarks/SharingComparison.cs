using Solver.Core.Running;

namespace Solver.Benchmarks;

/// <summary>The sharing policy beside an even split of the same deadline, on the same engine.</summary>
internal static class SharingComparison
{
    private static readonly TimeSpan Time = TimeSpan.FromSeconds(40);

    public static void Run()
    {
        var threads = Environment.ProcessorCount;
        var cities = BenchCity.Set(seed: 2).Concat(BenchCity.Set(seed: 3)).Select(city => city.City).ToList();
        var shared = TimedRun.Of(cities, Time, threads).Inputs.Select(input => input.BestTime!.Value).ToList();

        var even = new long[cities.Count];
        using var crew = new Crew(threads);
        crew.For(cities.Count, (index, _) =>
            even[index] = TimedRun.Of([cities[index]], Time * threads / cities.Count, 1).Inputs[0].BestTime!.Value);

        var gaps = shared.Zip(even, (ours, theirs) => (100.0 * ours / theirs) - 100).ToList();
        var (wins, losses) = (gaps.Count(gap => gap < 0), gaps.Count(gap => gap > 0));
        Console.WriteLine($"{cities.Count} cities in {Time.TotalSeconds} s on {threads} threads:");
        Console.WriteLine($"the policy wins {wins} and loses {losses}; mean gap {gaps.Average():+0.000;-0.000}%.");
    }
}
