using System.Diagnostics;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Solver.Core.Cities.Model;
using Solver.Core.Cities.Paths;
using Solver.Core.Contest;
using Solver.Core.Passes;
using Solver.Core.Running;

namespace Solver.Benchmarks;

/// <summary>
/// The time for one leg between near customers of the largest city: exactly, and at each vector width.
/// </summary>
/// <remarks>
/// The corridors are cut beforehand, since the search cuts each once; <see cref="Cut"/> shows that cost.
/// </remarks>
[MemoryDiagnoser]
public class KernelBenchmark
{
    private const int Pairs = 12;
    private const int Departures = LabelCorrector.MostLanes;

    /// <summary>About what one of a hundred inputs gets of two cores in half an hour.</summary>
    private static readonly TimeSpan SearchTime = TimeSpan.FromSeconds(36);

    private static readonly GridTrip Trip = new(CityGenerator.Generate(new CityRecipe(3000, 3000, 60), 1));
    private static readonly PathTools Tools = new(Trip.City, Budget.Unlimited);
    private static readonly (int From, int To, Corridor Corridor, int[] Departures)[] Legs =
        [.. Enumerable.Range(0, Pairs).Select(from => LegToNeighbour(from, new Random(from)))];

    private readonly LabelCorrector[] _correctors =
        [LabelCorrector.Create(128), LabelCorrector.Create(256), LabelCorrector.Create(512)];
    private readonly int[] _arrivals = new int[Pairs * Departures];

    public static void Run()
    {
        var job = Job.Default.WithWarmupCount(1).WithIterationCount(6).WithToolchain(InProcessEmitToolchain.Instance);
        var summary = BenchmarkRunner.Run<KernelBenchmark>(
            DefaultConfig.Instance.AddJob(job).WithArtifactsPath(Path.Combine("artifacts", "bench")));
        var means = summary.Reports.ToDictionary(
            report => report.BenchmarkCase.Descriptor.WorkloadMethod.Name, report => report.ResultStatistics!.Mean);

        var benchmark = new KernelBenchmark();
        var exact = benchmark.Dijkstra().ToArray();
        Console.WriteLine("\n| Kernel | µs per leg | Faster | Exact legs |\n|---|--:|--:|--:|");
        foreach (var kernel in (Func<int[]>[])[benchmark.Dijkstra, benchmark.Vector128, benchmark.Vector256,
            benchmark.Vector512])
        {
            var mean = means[kernel.Method.Name];
            var share = kernel().Zip(exact).Average(leg => leg.First == leg.Second ? 100.0 : 0);
            Console.WriteLine(
                $"| {kernel.Method.Name} | {mean / 1000:F0} | {means[nameof(Dijkstra)] / mean:F1}× | {share:F1}% |");
        }

        var inSearch = NanosecondsInASearch();
        Console.WriteLine($"| A whole search | {inSearch / 1000:F0} | {means[nameof(Dijkstra)] / inSearch:F1}× | |");
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Pairs * Departures)]
    public int[] Dijkstra()
    {
        var next = 0;
        foreach (var (from, to, _, departures) in Legs)
        {
            foreach (var departure in departures)
            {
                Tools.Dijkstra.Begin(from, departure);
                _arrivals[next++] = Tools.Dijkstra.ArrivalAt(to);
            }
        }

        return _arrivals;
    }

    [Benchmark(OperationsPerInvoke = Pairs * Departures)]
    public int[] Vector128() => Correct(_correctors[0]);

    [Benchmark(OperationsPerInvoke = Pairs * Departures)]
    public int[] Vector256() => Correct(_correctors[1]);

    [Benchmark(OperationsPerInvoke = Pairs * Departures)]
    public int[] Vector512() => Correct(_correctors[2]);

    [Benchmark(OperationsPerInvoke = Pairs)]
    public int[] Cut()
    {
        for (var pair = 0; pair < Pairs; pair++)
        {
            _arrivals[pair] = Tools.Cutter.Between([Legs[pair].From], [Legs[pair].To]).Nodes.Length;
        }

        return _arrivals;
    }

    /// <summary>
    /// A search's time over the legs that it works out, from nothing and on one thread. That charges the legs with the
    /// opening, the survey, the cutting of corridors, idle lanes and the beams.
    /// </summary>
    private static double NanosecondsInASearch()
    {
        var clock = Stopwatch.StartNew();
        var workspace = new Workspace(Trip.City);
        var learnt = LearntState.Empty;
        var legs = 0L;
        while (SearchTime - clock.Elapsed is { Ticks: > 0 } left)
        {
            var outcome = Pass.Solve(workspace, new(left, learnt));
            learnt = outcome.Learnt;
            legs += outcome.Legs;
        }

        return clock.Elapsed.TotalNanoseconds / legs;
    }

    /// <summary>To the nearest, second or third nearest customer, as in a good tour, at unrelated times.</summary>
    private static (int From, int To, Corridor Corridor, int[] Departures) LegToNeighbour(int from, Random random)
    {
        var customers = Trip.City.Customers;
        var to = Enumerable.Range(0, customers.Count).OrderBy(other => customers[other].StreetsTo(customers[from]))
            .ElementAt(1 + (from % 3));
        int[] departures = [.. Enumerable.Range(0, Departures).Select(_ => random.Next(7_000_000))];
        return (Trip.Cell(from), Trip.Cell(to), Tools.Cutter.Between([Trip.Cell(from)], [Trip.Cell(to)]), departures);
    }

    private int[] Correct(LabelCorrector corrector)
    {
        var next = 0;
        foreach (var (_, _, corridor, departures) in Legs)
        {
            for (var first = 0; first < Departures; first += corrector.Lanes)
            {
                corrector.Run(corridor, departures.AsSpan(first, corrector.Lanes));
                for (var lane = 0; lane < corrector.Lanes; lane++)
                {
                    _arrivals[next++] = corrector.ArrivalAt(corridor.Targets[0], lane);
                }
            }
        }

        return _arrivals;
    }
}
