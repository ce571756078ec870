using System.Diagnostics;
using Solver.Api.Contracts;
using Solver.Core.Contest;
using Solver.Core.Formats;
using Solver.TestKit;

namespace Solver.Benchmarks.Service;

/// <summary>
/// The contest on the real stack: a hundred cities as one job for two one-thread workers, polled until it ends. Its
/// tours are set beside those of <c>solver solve</c> with the same time and cores.
/// </summary>
internal static class Rehearsal
{
    /// <summary>How many cities have sides in each range. The mix is that of the contest's trial round.</summary>
    private static readonly (int Count, int Least, int Most)[] Sides =
        [(27, 5, 20), (19, 21, 100), (22, 101, 1000), (20, 1001, 2000), (12, 2001, 3000)];

    public static async Task RunAsync()
    {
        var time = Environment.GetEnvironmentVariable("SOLVER_BENCH_TIME") ?? "5m";
        using var folder = new TempFolder();
        var inputs = Subject.WriteInputs(folder, Recipes());
        var files = new DirectoryInfo(inputs).GetFiles();
        Console.WriteLine($"{files.Length} cities of {files.Sum(file => file.Length) / 1e6:F0} MB in {time}.\n");

        await SubmitAsync(inputs, folder.PathOf("service"), time);
        await Subject.RunAsync(
            "solve", inputs, "--out", folder.PathOf("solve"), "--time", time, "--threads", "2", "--fresh");

        var gaps = files.Select(file => GapOf(file, folder.PathOf("service"), folder.PathOf("solve"))).ToList();
        Console.WriteLine(
            $"Beside solve, the service wins {gaps.Count(gap => gap < 0)} and loses {gaps.Count(gap => gap > 0)}. "
            + $"Its mean gap is {gaps.Average():+0.000;-0.000}%, "
            + $"from {gaps.Min():+0.00;-0.00} to {gaps.Max():+0.00;-0.00}%.");
    }

    private static IEnumerable<CityRecipe> Recipes()
    {
        var random = new Random(1);
        var lights = Enum.GetValues<LightKind>();
        Layout[] layouts = [Layout.Scatter, Layout.Scatter, Layout.Scatter, Layout.Lattice, Layout.Clusters];
        foreach (var (_, least, most) in Sides.SelectMany(range => Enumerable.Repeat(range, range.Count)))
        {
            var rows = random.Next(least, most + 1);
            var columns = random.Next(least, most + 1);
            var customers = Math.Min(random.Next(4) == 0 ? random.Next(5, 60) : 60, rows * columns / 2);

            // Half of the real inputs drew each light on its own, in one of the first two ways.
            var kind = lights[random.Next(random.Next(2) == 0 ? 2 : lights.Length)];
            var layout = Math.Min(rows, columns) > 100 ? layouts[random.Next(layouts.Length)] : Layout.Scatter;
            yield return new CityRecipe(rows, columns, customers, kind, layout);
        }
    }

    private static async Task SubmitAsync(string inputs, string outputs, string time)
    {
        await using var stack = new ServiceStack();
        await stack.StartAsync();
        await Task.WhenAll(stack.AddWorkerAsync(), stack.AddWorkerAsync());

        var clock = Stopwatch.StartNew();
        var ended = Subject.RunAsync("submit", inputs, "--out", outputs, "--time", time, "--server", stack.Url);
        var count = Sides.Sum(range => range.Count);
        double? allSolved = null;
        while (!ended.IsCompleted)
        {
            var page = await stack.GetAsync<JobPage>("api/jobs");
            allSolved ??= page.Jobs is [var job] && job.SolvedCount == count ? clock.Elapsed.TotalSeconds : null;
            await Task.WhenAny(ended, Task.Delay(TimeSpan.FromSeconds(1)));
        }

        await ended;
        Console.WriteLine($"All have a tour after {allSolved:F0} s. Submit ends after {clock.Elapsed:m\\:ss}.");
    }

    /// <summary>By how many percent one folder's tour is slower than another's. Both are replayed.</summary>
    private static double GapOf(FileInfo input, string outputs, string otherOutputs)
    {
        using var text = input.OpenRead();
        var city = CityReader.Read(text, input.Name);
        return (100.0 * TimeIn(outputs) / TimeIn(otherOutputs)) - 100;

        long TimeIn(string folder)
        {
            var path = Path.Join(folder, input.Name.Replace("input", "output", StringComparison.Ordinal));
            using var file = File.OpenRead(path);
            var tour = TourReader.Read(file, path, city);
            return city.FindFault(tour) is { } fault ? throw new InvalidDataException($"{path}: {fault}") : tour.Time;
        }
    }
}
