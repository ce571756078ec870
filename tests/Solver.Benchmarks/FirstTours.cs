using System.Diagnostics;
using System.Globalization;
using Solver.Benchmarks.Service;
using Solver.Core.Contest;
using Solver.TestKit;

namespace Solver.Benchmarks;

/// <summary>How soon <c>solver solve</c> writes tours of a large city, beside how long it takes to read it.</summary>
internal static class FirstTours
{
    private const int Runs = 3;

    /// <summary>A tour counts as good if it is within this share of the best that the run finds.</summary>
    private const double Good = 0.005;

    private static readonly CityRecipe[] Recipes =
    [
        new(2000, 2000, 60),
        new(3000, 3000, 60),
        new(3000, 3000, 60, LightKind.Slow),
        new(3000, 3000, 60, LightKind.Town, Layout.Lattice),
    ];

    public static async Task RunAsync()
    {
        Console.WriteLine($"From the start of the process; the median of {Runs} runs.\n");
        Console.WriteLine("| City, customers | `validate` | A legal tour | A good tour |\n|---|--:|--:|--:|");
        foreach (var recipe in Recipes)
        {
            using var folder = new TempFolder();
            var inputs = Subject.WriteInputs(folder, recipe);
            var runs = new List<(double Validate, double Legal, double Good)>();
            for (var run = 0; run < Runs; run++)
            {
                var clock = Stopwatch.StartNew();
                await Subject.RunAsync("validate", inputs);
                var reading = clock.Elapsed.TotalSeconds;
                var tours = await WatchAsync(inputs, folder.PathOf($"run {run}"));
                var good = tours.First(tour => tour.Time <= (1 + Good) * tours[^1].Time);
                runs.Add((reading, tours[0].Seconds, good.Seconds));
            }

            string Median(Func<(double Validate, double Legal, double Good), double> column) =>
                $"{runs.Select(column).Order().ElementAt(Runs / 2):F2} s";
            Console.WriteLine(
                $"| {BenchCity.NameOf(recipe)} | {Median(run => run.Validate)} | {Median(run => run.Legal)} "
                + $"| {Median(run => run.Good)} |");
        }
    }

    /// <summary>Solves for three seconds, from nothing, and notes when the output file held each tour.</summary>
    private static async Task<List<(double Seconds, long Time)>> WatchAsync(string inputs, string outputs)
    {
        var path = Path.Join(outputs, "output_1.txt");
        var tours = new List<(double Seconds, long Time)>();
        var clock = Stopwatch.StartNew();
        await using var solve =
            Subject.Start("solve", inputs, "--out", outputs, "--time", "3s", "--cache", $"{outputs} cache");
        while (!solve.HasExited)
        {
            if (File.Exists(path))
            {
                var time = long.Parse(File.ReadLines(path).First(), CultureInfo.InvariantCulture);
                tours.Add((clock.Elapsed.TotalSeconds, time));
            }

            await Task.Delay(5);
        }

        return tours;
    }
}
