using System.Globalization;
using ScottPlot;
using ScottPlot.TickGenerators;
using Solver.Core.Cities;

namespace Solver.Benchmarks;

/// <summary>
/// The solver beside its peers on each city alone, with the same time and threads; and its quality over time.
/// </summary>
internal static class PeerComparison
{
    private const int Seeds = 3;

    private static readonly TimeSpan Time = TimeSpan.FromSeconds(6);

    public static void Run()
    {
        var threads = Environment.ProcessorCount;
        var plot = new Plot();
        Console.WriteLine($"{Time.TotalSeconds} s and {threads} threads for each city and method; {Seeds} seeds.\n");
        Console.WriteLine("| City, customers | Bound | OR-Tools | Nearest customer |\n|---|--:|--:|--:|");
        var gaps = (
            from seed in Enumerable.Range(1, Seeds)
            from bench in BenchCity.Set((ulong)seed)
            select (bench.Name, Gaps: Compare(bench.Name, bench.City, threads, seed == 1 ? plot : new()))).ToList();
        foreach (var kind in gaps.GroupBy(city => city.Name, city => city.Gaps))
        {
            string Spread(int column, string format) =>
                $"{kind.Average(gap => gap[column]).ToString(format, CultureInfo.InvariantCulture)}%"
                + $" ({kind.Min(gap => gap[column]):0.##} to {kind.Max(gap => gap[column]):0.##})";
            var bound = kind.All(gap => gap[0] == 0) ? "proven" : $"{kind.Average(gap => gap[0]):F0}%";
            Console.WriteLine($"| {kind.Key} | {bound} | {Spread(1, "+0.00;-0.00")} | {Spread(2, "+0")} |");
        }

        Save(plot);
    }

    /// <returns>The percentages by which the bound, OR-Tools and the nearest customer lie above the solver.</returns>
    private static double[] Compare(string name, City city, int threads, Plot plot)
    {
        var run = TimedRun.Of([city], Time, threads);
        var status = run.Inputs[0];
        var history = run.Histories[0].FindAll(tour => tour.Time <= status.FirstTime);
        double Gap(long time) => (100.0 * time / status.BestTime!.Value) - 100;
        var line = plot.Add.ScatterLine(
            history.Append((Time.TotalSeconds, history[^1].Time))
                .Select(point => new Coordinates(Math.Log10(point.Item1), Math.Sqrt(Gap(point.Item2))))
                .ToArray());
        line.ConnectStyle = ConnectStyle.StepHorizontal;
        line.LegendText = name;
        line.LineWidth = 2;
        long[] times = [status.LowerBound!.Value, OrToolsPeer.Solve(city, Time, threads), NearestCustomer.Solve(city)];
        return Array.ConvertAll(times, Gap);
    }

    private static void Save(Plot plot)
    {
        double[] seconds = [0.01, 0.03, 0.1, 0.3, 1, 3, 6];
        double[] gaps = [0, 0.1, 1, 2, 5, 10, 20, 40];
        plot.Axes.Bottom.TickGenerator =
            new NumericManual([.. seconds.Select(Math.Log10)], [.. seconds.Select(tick => $"{tick} s")]);
        plot.Axes.Left.TickGenerator =
            new NumericManual([.. gaps.Select(Math.Sqrt)], [.. gaps.Select(tick => $"{tick}%")]);
        plot.XLabel("Time since the city was read");
        plot.YLabel("Slower than the final tour");
        plot.ShowLegend(Alignment.UpperRight);
        var path = Path.Combine(Directory.CreateDirectory(Path.Combine("artifacts", "bench")).FullName, "quality.png");
        plot.SavePng(path, 900, 500);
        Console.WriteLine($"\nQuality against time: {path}");
    }
}
