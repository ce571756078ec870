using System.CommandLine;
using Solver.Cli.Files;
using Solver.Cli.Shell;
using Solver.Core.Fleets.Generating;
using Solver.Core.Formats;
using Solver.Core.Routing;

namespace Solver.Cli.Fleets;

/// <summary><c>solver generate-fleet</c>.</summary>
internal sealed class GenerateFleetCommand : Command
{
    private const int DefaultTasks = 100;

    private readonly Option<string> _out = new("--out", "-o")
    {
        Description = "The file to write; its name ends in .json.",
        HelpName = "FILE",
        Required = true,
    };

    private readonly Option<int?> _tasks =
        CommonOptions.Number("--tasks", $"How many tasks. [default: {DefaultTasks}]", 1, RoutingLimits.MostTasks);

    private readonly Option<int?> _vehicles = CommonOptions.Number(
        "--vehicles", "How many vehicles. [default: 2, and one for every 20 tasks]", 1, RoutingLimits.MostVehicles);

    private readonly Option<ulong?> _seed = CommonOptions.Seed("The same seed and options give the same file.");
    private readonly Option<TrafficKind?> _traffic =
        CommonOptions.Choice<TrafficKind>("--traffic", "KIND", "How travel times change through the day");

    private readonly Option<bool> _windows = Switch("--windows", "Give most tasks a time window.");
    private readonly Option<bool> _shipments = Switch("--shipments", "Make a fifth of the tasks shipments.");
    private readonly Option<bool> _breaks = Switch("--breaks", "Give each driver a break for lunch.");
    private readonly Option<bool> _skills = Switch("--skills", "Let some tasks need a skill.");
    private readonly Option<bool> _priorities = Switch("--priorities", "Give some tasks a priority.");
    private readonly Option<bool> _mixed = Switch("--mixed", "Mix vehicles of several sizes, prices and limits.");

    public GenerateFleetCommand()
        : base("generate-fleet", "Write a day of deliveries for a fleet in an imaginary town.")
    {
        this.With(_out, _tasks, _vehicles, _seed, _traffic, _windows, _shipments, _breaks, _skills, _priorities, _mixed)
            .WithExamples(
                ("Write a day of 200 tasks", "solver generate-fleet --out day.json --tasks 200 --windows"),
                ("Write one with rush hours", "solver generate-fleet --out rush.json --traffic factors --breaks"));
        this.SetBlockingAction(Run);
    }

    private static Option<bool> Switch(string name, string description) => new(name) { Description = description };

    private int Run(ParseResult invocation, CancellationToken stop)
    {
        var path = invocation.GetRequiredValue(_out);
        if (!path.EndsWith(".json", StringComparison.OrdinalIgnoreCase))
        {
            throw new UsageException($"--out must name a .json file, which '{path}' is not");
        }

        var recipe = new FleetRecipe(invocation.GetValue(_tasks) ?? DefaultTasks)
        {
            Vehicles = invocation.GetValue(_vehicles),
            Traffic = invocation.GetValue(_traffic) ?? TrafficKind.None,
            Windows = invocation.GetValue(_windows),
            Shipments = invocation.GetValue(_shipments),
            Breaks = invocation.GetValue(_breaks),
            Skills = invocation.GetValue(_skills),
            Priorities = invocation.GetValue(_priorities),
            MixedVehicles = invocation.GetValue(_mixed),
        };
        if (recipe.FindFault() is { } fault)
        {
            throw new UsageException(fault);
        }

        var fleet = FleetGenerator.Generate(recipe, invocation.GetValue(_seed) ?? 0);
        stop.ThrowIfCancellationRequested();
        Folders.Prepare(Path.GetDirectoryName(Path.GetFullPath(path))!);
        AtomicFile.Write(path, stream => FleetWriter.Write(stream, fleet));
        var vehicles = Plural.Of(fleet.Vehicles.Count, "vehicle");
        new Terminal(invocation).Result($"{path}: {vehicles}, {fleet.Kind.Describe(fleet.Size)}");
        return ExitCode.Ok;
    }
}
