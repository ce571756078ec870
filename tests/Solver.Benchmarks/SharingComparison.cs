using Solver.Core.Contest;
using Solver.Core.Running;

namespace Solver.Benchmarks;

/// <summary>The sharing policy beside an even split of the same deadline, on the same engine.</summary>
internal static class SharingComparison
{
    private static readonly TimeSpan Time = TimeSpan.FromSeconds(50);

    /// <summary>As in a real set, about a third of the inputs are easy.</summary>
    private static readonly CityRecipe[] Easy =
    [
        new(5, 6, 2, LightKind.Same),
        new(15, 15, 10),
        new(20, 20, 20, LightKind.Town),
        new(1, 2000, 60),
        new(100, 100, 12, LightKind.Slow),
    ];

    public static void Run()
    {
        var threads = Environment.ProcessorCount;
        var cities = new ulong[] { 2, 3, 4 }
            .SelectMany(seed => BenchCity.Set(seed)
                .Select(city => city.City)
                .Concat(Easy.Select(recipe => CityGenerator.Generate(recipe, seed))))
            .ToList();
        var shared = TimedRun.Of(cities, Time, threads).Inputs.Select(input => input.BestTime!.Value).ToList();

        var even = new long[cities.Count];
        using var team = new ThreadTeam(threads);
        team.For(cities.Count, (index, _) =>
            even[index] = TimedRun.Of([cities[index]], Time * threads / cities.Count, 1).Inputs[0].BestTime!.Value);

        var gaps = shared.Zip(even, (ours, theirs) => (100.0 * ours / theirs) - 100).ToList();
        var wins = gaps.Count(gap => gap < 0);
        var losses = gaps.Count(gap => gap > 0);
        Console.WriteLine($"{cities.Count} cities in {Time.TotalSeconds} s on {threads} threads:");
        Console.WriteLine($"the policy wins {wins} and loses {losses}; mean gap {gaps.Average():+0.000;-0.000}%.");
    }
}
