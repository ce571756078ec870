using System.Diagnostics;
using Solver.Api.Contracts;
using Solver.Core.Contest;
using Solver.TestKit;
using Solver.TestKit.Network;

namespace Solver.Benchmarks.Service;

/// <summary>
/// <c>solver submit</c> through a link of 100 Mbit/s to two one-thread workers, twice; and how often the first job's
/// passes load their city.
/// </summary>
internal static class SlowLinkUpload
{
    private static readonly TimeSpan Settling = TimeSpan.FromMinutes(1);

    public static async Task RunAsync()
    {
        using var folder = new TempFolder();
        var inputs = Environment.GetEnvironmentVariable("SOLVER_BENCH_INPUTS") ?? Subject.WriteInputs(
            folder, Enumerable.Range(1, 32).Select(number => Math.Max(10, 3000 * number / 32 * number / 32))
                .Select(side => new CityRecipe(side, side, 60)));
        var files = new DirectoryInfo(inputs).GetFiles();
        await using var stack = new ServiceStack();
        await stack.StartAsync();
        await Task.WhenAll(stack.AddWorkerAsync(), stack.AddWorkerAsync());
        var sent = 0L;
        using var link = new Link(new Uri(stack.Url).Port) { BytesPerSecond = 100e6 / 8 };
        link.Intercept = chunk => Task.FromResult(Interlocked.Add(ref sent, chunk.ToServer ? chunk.Bytes.Length : 0));
        Console.WriteLine($"{files.Length} inputs of {files.Sum(file => file.Length) / 1e6:F0} MB.\n");

        async Task<(double All, double Stored)> LoadsAsync() =>
            (await stack.MetricAsync("solver_city_loads_total"), await stack.MetricAsync(
                "solver_city_loads_total", "store"));

        async Task<(double All, double Stored)> LoadsAfterAsync(TimeSpan time)
        {
            await Task.Delay(time);
            return await LoadsAsync();
        }

        foreach (var key in new[] { "first", "second" })
        {
            var clock = Stopwatch.StartNew();
            var before = Interlocked.Read(ref sent);
            await using var submit = Subject.Start(
                "submit", inputs, "--out", folder.PathOf(key), "--server", link.Url, "--idempotency-key", key);
            var settled = key == "first" ? LoadsAfterAsync(Settling) : null;
            await Wait.ForAsync(
                () => stack.GetAsync<JobPage>($"api/jobs?idempotencyKey={key}"),
                page => page.Jobs is [var job] && job.SolvedCount == files.Length);
            Console.WriteLine(
                $"The {key} submission: all have a tour after {clock.Elapsed.TotalSeconds:F1} s, "
                + $"with {(Interlocked.Read(ref sent) - before) / 1e6:F2} MB sent.");
            if (settled is not null)
            {
                var early = await settled;
                var late = await LoadsAfterAsync(1.5 * Settling);
                Console.WriteLine(
                    $"From its first minute to second {clock.Elapsed.TotalSeconds:F0}, {late.Stored - early.Stored} of "
                    + $"{late.All - early.All} passes loaded their city.");
            }

            await submit.InterruptAsync();
        }
    }
}
