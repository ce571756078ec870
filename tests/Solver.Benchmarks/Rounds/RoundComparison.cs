using System.Diagnostics;
using Solver.Core.Batches;
using Solver.Core.Formats;

namespace Solver.Benchmarks.Rounds;

/// <summary>The solver beside OR-Tools on delivery rounds, with the same time and threads.</summary>
internal static class RoundComparison
{
    private static readonly TimeSpan Time = TimeSpan.FromSeconds(4);

    private static readonly (int Jobs, int WindowHours)[] Cases =
        [(20, 0), (20, 2), (50, 0), (50, 2), (100, 0), (100, 4), (100, 1), (250, 0), (250, 4)];

    public static void Run()
    {
        var threads = Environment.ProcessorCount;
        Console.WriteLine($"{Time.TotalSeconds} s and {threads} threads for each round and method; 96 periods.\n");
        Console.WriteLine(
            "| Jobs | Windows | Solver (s) | Unassigned | Lower bound | First solution | OR-Tools | Missed windows |"
            + "\n|--:|--:|--:|--:|--:|--:|--:|--:|");
        foreach (var (seed, (jobs, hours)) in Cases.Index())
        {
            var round =
                RoundReader.Read(new MemoryStream(RoundGenerator.Generate(jobs, 96, hours, seed)), "round.json");
            var clock = Stopwatch.StartNew();
            var first = (double?)null;
            var batch = Batch.Of(
                [new("round", 1, _ => round, _ => first ??= clock.Elapsed.TotalSeconds)],
                new() { Time = Time, Threads = threads });
            batch.Run();
            var status = batch.Snapshot()[0];
            double Gap(long? time) => (100.0 * time / status.BestTime) - 100 ?? double.NaN;
            var peer = OrToolsRoundPeer.Solve(round, status.BestTime!.Value, Time, threads);
            Console.WriteLine(
                $"| {jobs} | {(hours == 0 ? "none" : $"{hours} h")} | {status.BestTime:N0} | {status.Unassigned} | "
                + $"{(status.Proven ? "proven" : $"{Gap(status.LowerBound):F0}%")} | {first:F2} s | "
                + $"{Gap(peer.Time):+0.0;-0.0}% | {peer.Missed} |");
        }
    }
}
