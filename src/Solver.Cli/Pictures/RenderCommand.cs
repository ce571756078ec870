using System.CommandLine;
using Solver.Cli.Files;
using Solver.Cli.Roads;
using Solver.Cli.Shell;
using Solver.Core.Formats;

namespace Solver.Cli.Pictures;

/// <summary><c>solver render</c>.</summary>
internal sealed class RenderCommand : Command
{
    private readonly Argument<string> _input = new("INPUT") { Description = "An input file." };
    private readonly Argument<string> _output = new("OUTPUT") { Description = "Its output file." };
    private readonly Option<string> _picture = new("--out")
    {
        Description = "The picture to write; its name ends in .svg.",
        HelpName = "FILE",
        DefaultValueFactory = _ => "tour.svg",
    };

    private readonly RoadOptions _roads = new();
    private readonly IPainter[] _painters;

    /// <param name="painters">Those of the kinds that can be drawn.</param>
    public RenderCommand(params IPainter[] painters)
        : base("render", "Draw a tour on a heat map of its city, or a fleet's routes, as SVG.")
    {
        _painters = painters;
        this.With([_input, _output, _picture, .. _roads.OfStreets]).WithExamples(
            ("Look at one tour", "solver render input/input_1.txt myteam/output_1.txt --out tour.svg"),
            ("Look at a fleet's routes", "solver render day.json out/day.solution.json --out day.svg"));
        this.SetBlockingAction(Run);
    }

    private static SourceFile OneFile(string path) => FileFinder.Find(path) is [var file]
        ? file
        : throw new UsageException($"{path}: render takes one input file and one output file");

    private int Run(ParseResult invocation, CancellationToken stop)
    {
        var path = invocation.GetRequiredValue(_picture);

        // This also keeps a slip of the hand from writing over an input or a tour.
        if (!path.EndsWith(".svg", StringComparison.OrdinalIgnoreCase))
        {
            throw new UsageException($"--out must name an .svg file, which '{path}' is not");
        }

        var input = OneFile(invocation.GetRequiredValue(_input));
        var output = OneFile(invocation.GetRequiredValue(_output));
        var problem = input.ReadProblem(cancellation: stop);
        using var roads = _roads.Open(invocation);
        var (picture, subject) = _painters.Select(painter => painter.Draw(problem, input, output, roads, stop))
            .FirstOrDefault(drawing => drawing is not null)
            ?? throw new UsageException($"{input.Path}: render cannot draw a {problem.Kind.Name}");
        Folders.Prepare(Path.GetDirectoryName(Path.GetFullPath(path))!);
        AtomicFile.Write(path, picture.Save);
        new Terminal(invocation).Result($"{path}: {subject}");
        return ExitCode.Ok;
    }
}
