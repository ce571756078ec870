using Solver.Core.Contest;

namespace Solver.Benchmarks;

/// <summary>How clearly the peers lose on the ten inputs that <c>solver generate</c> writes by default.</summary>
internal static class HandInComparison
{
    private static readonly TimeSpan Time = TimeSpan.FromSeconds(1);

    public static void Run()
    {
        var threads = Environment.ProcessorCount;
        Console.WriteLine("| Input | OR-Tools | Nearest customer |\n|---|--:|--:|");
        foreach (var (index, recipe) in HandIn.Recipes.Index())
        {
            var city = HandIn.Generate(recipe, "team", index + 1, seed: 0);
            var best = TimedRun.Of([city], Time, threads).Inputs[0].BestTime!.Value;
            double Gap(long time) => (100.0 * time / best) - 100;
            var orTools = Gap(OrToolsPeer.Solve(city, Time, threads));
            var nearest = Gap(NearestCustomer.Solve(city));
            Console.WriteLine($"| {BenchCity.NameOf(recipe)} | +{orTools:F0}% | +{nearest:F0}% |");
        }
    }
}
