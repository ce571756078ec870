using Solver.Core.Cities;

namespace Solver.Benchmarks;

/// <summary>The search work of two threads over that of one, on single cities and on a set.</summary>
internal static class ThreadScaling
{
    private static readonly TimeSpan Time = TimeSpan.FromSeconds(10);

    public static void Run()
    {
        var cities = BenchCity.Set(seed: 1).ToList();
        Console.WriteLine(
            $"| Input | Work in {Time.TotalSeconds} s, 1 thread | 2 threads | Ratio |\n|---|--:|--:|--:|");
        Compare(cities[2].Name, [cities[2].City]);
        Compare(cities[5].Name, [cities[5].City]);
        Compare("The three smallest cities of 60 customers", [cities[0].City, cities[2].City, cities[3].City]);
    }

    private static void Compare(string name, City[] cities)
    {
        long Work(int threads) => TimedRun.Of(cities, Time, threads).Inputs.Sum(input => input.Work);
        var one = Work(1);
        var two = Work(2);
        Console.WriteLine($"| {name} | {one:N0} | {two:N0} | {(double)two / one:F2} |");
    }
}
