using Solver.Core.Formats;
using Solver.Core.Kinds;
using Solver.Core.Problems;

namespace Solver.Core.Routing.Json;

/// <summary>
/// A kind whose files are VROOM's JSON. All such kinds share one ending, so whichever of them is given a file parses it
/// once, and hands it to the last in <see cref="ProblemKinds.All"/> that takes its content.
/// </summary>
internal abstract class VroomKind : ProblemKind
{
    /// <summary>Durations and distances between the most places take about 500 MB.</summary>
    public const long MostBytes = 600_000_000;

    public override string SolutionMediaType => "application/json";

    private static IEnumerable<VroomKind> NarrowestFirst => ProblemKinds.All.OfType<VroomKind>().Reverse();

    internal override bool Claims(string path) => FileNames.IsJson(path);

    internal override string OutputName(string stem) => $"{stem[..stem.LastIndexOf('.')]}.solution.json";

    internal override Problem ReadProblem(
        Stream stream, string name, ReadOptions? options, CancellationToken cancellation) =>
        ProblemOf(JsonFile.Read(stream, name, options, MostBytes, cancellation), cancellation);

    internal override async Task<Problem> ReadProblemAsync(
        Stream stream, string name, ReadOptions? options, CancellationToken cancellation)
    {
        var root = await JsonFile.ReadAsync(stream, name, options, MostBytes, cancellation).ConfigureAwait(false);
        return ProblemOf(root, cancellation);
    }

    internal override ISolution ReadSolution(
        Stream stream, string name, Problem? problem, CancellationToken cancellation) =>
        ParseSolution(JsonFile.Read(stream, name, null, MostBytes, cancellation), problem);

    internal override ISolution ReadAnySolution(Stream stream, string name, CancellationToken cancellation)
    {
        var root = JsonFile.Read(stream, name, null, MostBytes, cancellation);
        return NarrowestFirst.First(kind => kind.TakesSolution(root)).ParseSolution(root, problem: null);
    }

    /// <summary>Whether an input asks for nothing that this kind lacks. It looks at no matrix.</summary>
    internal abstract bool TakesProblem(JsonPart root);

    internal abstract Problem ParseProblem(JsonPart root, CancellationToken cancellation);

    /// <summary>Whether an output whose problem is not known can be one of this kind's.</summary>
    internal abstract bool TakesSolution(JsonPart root);

    /// <summary>If a problem of this kind is given, the solution must pass its replay.</summary>
    internal abstract ISolution ParseSolution(JsonPart root, Problem? problem);

    private static Problem ProblemOf(JsonPart root, CancellationToken cancellation) =>
        NarrowestFirst.First(kind => kind.TakesProblem(root)).ParseProblem(root, cancellation);
}
