using Solver.Benchmarks;

var benchmarks = new Dictionary<string, Action>
{
    ["kernel"] = KernelBenchmark.Run,
    ["peers"] = PeerComparison.Run,
    ["hand-in"] = HandInComparison.Run,
    ["sharing"] = SharingComparison.Run,
    ["threads"] = ThreadScaling.Run,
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
