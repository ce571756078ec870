using System.CommandLine;
using Solver.Cli.Files;
using Solver.Cli.Progress;
using Solver.Cli.Roads;
using Solver.Cli.Shell;
using Solver.Core.Batches;

namespace Solver.Cli.Solving;

/// <summary><c>solver solve</c>.</summary>
internal sealed class SolveCommand : Command
{
    private readonly Argument<string[]> _paths = CommonOptions.Paths();
    private readonly Option<string> _out = CommonOptions.Out();
    private readonly Option<TimeSpan?> _time = CommonOptions.Time(
        "The time for everything, such as 90s, 5m or 1h. [default: 30m, or no limit with --effort]");

    private readonly Option<int?> _threads = CommonOptions.Threads();
    private readonly Option<long?> _memory = CommonOptions.Memory();
    private readonly Option<ulong?> _seed = CommonOptions.Seed("The seed for the search's random choices.");
    private readonly Option<int?> _effort = CommonOptions.Number(
        "--effort",
        "The work for each input, in about milliseconds of one core. With the same seed it gives the same tours on any "
        + "number of threads.",
        1,
        int.MaxValue);

    private readonly StoppingOptions _stopping = new();
    private readonly CacheOptions _cache = new();
    private readonly Option<bool> _json = CommonOptions.Json();
    private readonly RoadOptions _roads = new();
    private readonly Option<bool> _geometry = new("--geometry")
    {
        Description = "After the search, have the router add each route's streets to its solution.",
    };

    public SolveCommand(Func<TimeSpan> age)
        : base("solve", "Find the fastest tour for each input. Tours already in the folder are only ever improved.")
    {
        this.With(_paths, _out, _time, _stopping.Gap, _stopping.Patience, _threads, _memory, _seed, _effort);
        this.With([_cache.Folder, _cache.Fresh, _json, .. _roads.OfRouters, _geometry]).WithExamples(
            ("Solve a contest folder in half an hour", "solver solve input --out myteam --time 30m"),
            ("Give one input five more seconds", "solver solve input/input_7.txt --out myteam --time 5s"),
            ("Stop when the search no longer finds gains", "solver solve input --out myteam --patience 20s"),
            ("Plan on real roads", "solver solve day.json --out plans --time 30s --router osrm=http://127.0.0.1:5000"),
            ("Get the same tours on every run", "solver solve input.zip --out myteam --effort 2000 --seed 7 --json"));
        SetAction((invocation, stop) => RunAsync(invocation, age(), stop));
    }

    private async Task<int> RunAsync(ParseResult invocation, TimeSpan age, CancellationToken stop)
    {
        var effort = invocation.GetValue(_effort);
        var time = invocation.GetValue(_time) ?? (effort is null ? CommonOptions.DefaultTime : null);
        var deadline = new Deadline(time, age);
        var terminal = new Terminal(invocation);
        var inputs = InputFinder.FindWithOutputs(invocation.GetRequiredValue(_paths), terminal);
        var folder = new OutputFolder(invocation.GetRequiredValue(_out), inputs);
        var chosenCache = _cache.FolderIn(invocation, invocation.GetRequiredValue(_out));
        using var roads = _roads.Open(invocation, chosenCache, invocation.GetValue(_cache.Fresh));
        var wantsGeometry = invocation.GetValue(_geometry);
        if (roads is null && wantsGeometry)
        {
            throw new UsageException("--geometry needs --router");
        }

        var onRoads = roads is null ? null : new RoadInputs(roads, folder, wantsGeometry, terminal);
        inputs = onRoads is null ? inputs : await onRoads.CompleteAsync(inputs, deadline.Left, stop);
        var options = new BatchOptions
        {
            Effort = effort,
            Threads = invocation.GetValue(_threads) ?? Environment.ProcessorCount,
            MemoryBytes = CommonOptions.MemoryBudget(invocation.GetValue(_memory)),
            Seed = invocation.GetValue(_seed) ?? 0,
            StoppingRules = _stopping.Read(invocation),
        };
        var results = await ProgressDisplay.RunAsync(terminal, progress =>
        {
            // A run on effort must not depend on any before it.
            var cache =
                effort is null ? _cache.Open(invocation, invocation.GetRequiredValue(_out), progress.Note) : null;
            return new SolveRun(folder, cache, deadline, progress).RunAsync(inputs, options, stop);
        });
        var isComplete = onRoads is null || stop.IsCancellationRequested || await onRoads.TryAddGeometryAsync(stop);
        if (invocation.GetValue(_json))
        {
            terminal.Json(RunReport.ToJson(results, deadline.Elapsed));
        }
        else
        {
            RunReport.Print(terminal, results);
        }

        return isComplete ? RunReport.ExitCodeOf(results) : ExitCode.Bad;
    }
}
