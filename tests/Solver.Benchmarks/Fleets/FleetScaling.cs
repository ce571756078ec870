using System.Diagnostics;
using Solver.Benchmarks.Service;
using Solver.Core.Fleets;
using Solver.Core.Fleets.Generating;
using Solver.Core.Formats;
using Solver.TestKit;

namespace Solver.Benchmarks.Fleets;

/// <summary>How time and memory grow with a fleet's tasks, each size in a fresh <c>solver solve</c>.</summary>
internal static class FleetScaling
{
    private const double Megabyte = 1e6;

    private static readonly int[] Sizes = [500, 1000, 2000, 5000];

    /// <summary>The search goes on for this long after its first plan, so that its memory counts in the peak.</summary>
    private static readonly TimeSpan Search = TimeSpan.FromSeconds(5);

    /// <summary>Between two looks for the first plan.</summary>
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(10);

    public static async Task RunAsync()
    {
        Console.WriteLine(
            "Fleets with windows, whose files hold durations and distances. The first plan is timed from the start of\n"
            + $"the process to its file, and the peak includes {Search.TotalSeconds} s of search after that.\n");
        Console.WriteLine(
            "| Tasks | File | Matrices | Reading | First plan | Left out | Peak memory |"
            + "\n|--:|--:|--:|--:|--:|--:|--:|");
        foreach (var tasks in Sizes)
        {
            await MeasureAsync(FleetGenerator.Generate(new(tasks) { Windows = true }, seed: 1));
        }
    }

    private static async Task MeasureAsync(Fleet fleet)
    {
        using var folder = new TempFolder();
        var input = folder.PathOf("fleet.json");
        var output = folder.PathOf("out/fleet.solution.json");
        using (var file = File.Create(input))
        {
            FleetWriter.Write(file, fleet);
        }

        var clock = Stopwatch.StartNew();
        await using var solver =
            Subject.Start("solve", input, "--out", folder.PathOf("out"), "--cache", folder.PathOf("cache"));
        while (!File.Exists(output))
        {
            if (solver.HasExited || clock.Elapsed > Wait.Patience)
            {
                throw new InvalidOperationException($"There is no plan from {solver}");
            }

            await Task.Delay(Pause);
        }

        var firstPlanAfter = clock.Elapsed;
        using var firstPlan = new MemoryStream(await File.ReadAllBytesAsync(output));
        await Task.Delay(Search);
        using var process = Process.GetProcessById(solver.Id);
        var peakBytes = process.PeakWorkingSet64;

        // Since it is given the problem, this reads only a plan that passes the replay.
        var plan = (FleetSolution)FileKinds.ReadSolution(firstPlan, output, fleet);
        var reading = TimeSpan.FromMilliseconds(plan.ComputingTimes.Loading);
        Console.WriteLine(
            $"| {fleet.Routing.Tasks.Count:N0} | {new FileInfo(input).Length / Megabyte:F0} MB | "
            + $"{fleet.Routing.Tables.Sum(table => table.Bytes) / Megabyte:F0} MB | {reading.TotalSeconds:F2} s | "
            + $"{firstPlanAfter.TotalSeconds:F2} s | {plan.Unassigned.Count} | {peakBytes / Megabyte:F0} MB |");
    }
}
