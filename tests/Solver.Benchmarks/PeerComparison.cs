using ScottPlot;
using ScottPlot.TickGenerators;

namespace Solver.Benchmarks;

/// <summary>
/// The solver beside its peers on each city alone, with the same time and threads; and its quality over time.
/// </summary>
internal static class PeerComparison
{
    private static readonly TimeSpan Time = TimeSpan.FromSeconds(6);

    public static void Run()
    {
        var (threads, plot) = (Environment.ProcessorCount, new Plot());
        Console.WriteLine($"{Time.TotalSeconds} s and {threads} threads for each city and method.\n");
        Console.WriteLine(
            "| City, customers | Solver (s) | Bound | OR-Tools | Nearest customer |\n|---|--:|--:|--:|--:|");
        foreach (var (name, city) in BenchCity.Set(seed: 1))
        {
            var run = TimedRun.Of([city], Time, threads);
            var (status, history) = (run.Inputs[0], run.Histories[0]);
            double Gap(long time) => (100.0 * time / status.BestTime!.Value) - 100;
            var bound = status.Proven ? "proven" : $"{Gap(status.LowerBound!.Value):F0}%";
            var (orTools, nearest) = (Gap(OrToolsPeer.Solve(city, Time, threads)), Gap(NearestCustomer.Solve(city)));
            Console.WriteLine($"| {name} | {status.BestTime:N0} | {bound} | {orTools:+0.00;-0.00}% | +{nearest:F1}% |");

            var line = plot.Add.ScatterLine(
                history.Append((Time.TotalSeconds, history[^1].Time))
                    .Select(point => new Coordinates(Math.Log10(point.Item1), Math.Sqrt(Gap(point.Item2))))
                    .ToArray());
            (line.ConnectStyle, line.LegendText, line.LineWidth) = (ConnectStyle.StepHorizontal, name, 2);
        }

        Save(plot);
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
