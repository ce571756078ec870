using Solver.Core.Batches;
using Solver.Core.Fleets;
using Solver.Core.Fleets.Generating;

namespace Solver.Benchmarks.Fleets;

/// <summary>
/// The solver beside OR-Tools on the fleets that both can state. They run at the same time on a thread each, so that
/// both meet the same machine, and the replay judges every solution.
/// </summary>
internal static class FleetComparison
{
    private const int Seeds = 3;

    private static readonly TimeSpan Time = TimeSpan.FromSeconds(12);

    private static readonly int[] Sizes = [100, 500];

    private static readonly (string Name, Func<int, FleetRecipe> Recipe)[] Kinds =
    [
        ("Loads", tasks => new(tasks)),
        ("Windows", tasks => new(tasks) { Windows = true }),
        ("Shipments and windows", tasks => new(tasks) { Shipments = true, Windows = true }),
        ("Mixed vehicles", tasks => new(tasks) { MixedVehicles = true }),
    ];

    public static void Run()
    {
        Console.WriteLine($"{Time.TotalSeconds} s and one thread for each fleet and method; {Seeds} seeds.");
        Console.WriteLine("Costs are compared only where both serve as many tasks.\n");
        Console.WriteLine(
            "| Fleet | Tasks | Solver's cost | OR-Tools | Left out by Solver | By OR-Tools |"
            + "\n|---|--:|--:|--:|--:|--:|");
        foreach (var (name, recipe) in Kinds)
        {
            foreach (var tasks in Sizes)
            {
                var runs = Enumerable.Range(1, Seeds).Select(seed => Compare(Generate(recipe(tasks), seed))).ToList();
                Console.WriteLine(
                    $"| {name} | {tasks:N0} | {runs.Average(run => run.Own.Cost):N0} | {Gaps(runs)} | "
                    + $"{runs.Sum(run => run.Own.Unassigned.Count)} | "
                    + $"{runs.Sum(run => run.Peer?.Unassigned.Count ?? tasks)} |");
            }
        }
    }

    /// <summary>
    /// No job hands goods back. OR-Tools can state that only by a side constraint, which its moves do not see.
    /// </summary>
    private static Fleet Generate(FleetRecipe recipe, int seed)
    {
        var fleet = FleetGenerator.Generate(recipe, (ulong)seed);
        var jobs = fleet.Jobs.Select(job => job with { Pickup = [] });
        return new(fleet.Vehicles, [.. jobs], fleet.Shipments, fleet.Routing.Tables, fleet.Objective);
    }

    private static (FleetSolution Own, FleetSolution? Peer) Compare(Fleet fleet)
    {
        var peerRun = Task.Factory.StartNew(
            () => OrToolsFleetPeer.Solve(fleet, Time),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default);
        var own = Solve(fleet);
        var peer = peerRun.GetAwaiter().GetResult();
        return peer is not null && fleet.FindFault(peer) is { } fault
            ? throw new InvalidOperationException($"The solution of OR-Tools is illegal: {fault}")
            : (own, peer);
    }

    /// <summary>A batch saves only what has passed the replay.</summary>
    private static FleetSolution Solve(Fleet fleet)
    {
        var best = (FleetSolution?)null;
        var batch = Batch.Of(
            [new("fleet", 1, _ => fleet, found => best = (FleetSolution)found.Solution)],
            new() { Time = Time, Threads = 1 });
        batch.Run();
        return best ?? throw new InvalidOperationException($"Solver found no plan: {batch.Snapshot()[0].Error}");
    }

    /// <summary>By how much OR-Tools' cost lies above the solver's: the mean, the least and the most.</summary>
    private static string Gaps(IEnumerable<(FleetSolution Own, FleetSolution? Peer)> runs)
    {
        var gaps = runs.Where(run => run.Peer?.Unassigned.Count == run.Own.Unassigned.Count)
            .Select(run => (100.0 * run.Peer!.Cost / run.Own.Cost) - 100)
            .ToList();
        return gaps.Count == 0 ? "" : $"{gaps.Average():+0.0;-0.0}% ({gaps.Min():0.0} to {gaps.Max():0.0})";
    }
}
