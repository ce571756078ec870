using Solver.Benchmarks;
using Solver.Benchmarks.Fleets;
using Solver.Benchmarks.Rounds;
using Solver.Benchmarks.Service;

var benchmarks = new Dictionary<string, Action>
{
    ["kernel"] = KernelBenchmark.Run,
    ["peers"] = PeerComparison.Run,
    ["rounds"] = RoundComparison.Run,
    ["fleets"] = FleetComparison.Run,
    ["fleet-scale"] = () => FleetScaling.RunAsync().GetAwaiter().GetResult(),
    ["roads"] = () => RoadRequests.RunAsync().GetAwaiter().GetResult(),
    ["hand-in"] = HandInComparison.Run,
    ["sharing"] = SharingComparison.Run,
    ["threads"] = ThreadScaling.Run,
    ["runnable"] = () => RunnableThreads.RunAsync().GetAwaiter().GetResult(),
    ["division"] = () => DividedWork.RunAsync().GetAwaiter().GetResult(),
    ["rehearsal"] = () => Rehearsal.RunAsync().GetAwaiter().GetResult(),
    ["first-tour"] = () => FirstTours.RunAsync().GetAwaiter().GetResult(),
    ["upload"] = () => SlowLinkUpload.RunAsync().GetAwaiter().GetResult(),
    ["admission"] = () => Admission.RunAsync().GetAwaiter().GetResult(),
    ["couriers"] = () => ManyCouriers.RunAsync().GetAwaiter().GetResult(),
    ["cluster"] = () => LargeCluster.RunAsync().GetAwaiter().GetResult(),
    ["day"] = () => LargeDay.RunAsync().GetAwaiter().GetResult(),
};

if (args.FirstOrDefault(name => !benchmarks.ContainsKey(name)) is { } unknown)
{
    Console.Error.WriteLine($"There is no benchmark '{unknown}'. Choose from: {string.Join(", ", benchmarks.Keys)}.");
    return 2;
}

foreach (var name in args.Length > 0 ? args : [.. benchmarks.Keys])
{
    Console.WriteLine($"\n## {name}\n");
    benchmarks[name]();
}

return 0;
