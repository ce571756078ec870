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
    public override string SolutionMediaType => "application/json";

    private static IEnumerable<VroomKind> NarrowestFirst => ProblemKinds.All.OfType<VroomKind>().Reverse();

    /// <summary>The problem of the narrowest kind that takes an input.</summary>
    internal static Problem ProblemOf(JsonPart root, CancellationToken cancellation) =>
        NarrowestFirst.First(kind => kind.TakesProblem(root)).ParseProblem(root, cancellation);

    internal override bool Claims(string path) => FileNames.IsJson(path);

    internal override string OutputName(string stem) => $"{stem[..stem.LastIndexOf('.')]}.solution.json";

    internal sealed override Problem ReadProblem(
        Stream stream, string name, ReadOptions? options, CancellationToken cancellation) =>
        ProblemOf(WholeFile.Read(stream, name, options, VroomInput.MostBytes, cancellation), name, cancellation);

    internal sealed override async Task<Problem> ReadProblemAsync(
        Stream stream, string name, ReadOptions? options, CancellationToken cancellation)
    {
        var file = await WholeFile.ReadAsync(stream, name, options, VroomInput.MostBytes, cancellation)
            .ConfigureAwait(false);
        return ProblemOf(file, name, cancellation);
    }

    internal sealed override ISolution ReadSolution(
        Stream stream, string name, Problem? problem, CancellationToken cancellation)
    {
        var file = WholeFile.Read(stream, name, null, VroomInput.MostBytes, cancellation);
        return ParseOtherSolution(file, name, problem) ?? ParseSolution(JsonFile.RootOf(file), problem);
    }

    internal sealed override ISolution ReadAnySolution(Stream stream, string name, CancellationToken cancellation)
    {
        var file = WholeFile.Read(stream, name, null, VroomInput.MostBytes, cancellation);
        if (ParseOtherSolution(file, name, problem: null) is { } solution)
        {
            return solution;
        }

        var root = JsonFile.RootOf(file);
        return NarrowestFirst.First(kind => kind.TakesSolution(root)).ParseSolution(root, problem: null);
    }

    /// <summary>Whether an input asks for nothing that this kind lacks. It looks at no matrix.</summary>
    internal abstract bool TakesProblem(JsonPart root);

    internal abstract Problem ParseProblem(JsonPart root, CancellationToken cancellation);

    /// <summary>Whether an output whose problem is not known can be one of this kind's.</summary>
    internal abstract bool TakesSolution(JsonPart root);

    /// <summary>If a problem of this kind is given, the solution must pass its replay.</summary>
    internal abstract ISolution ParseSolution(JsonPart root, Problem? problem);

    /// <summary>An input in a format that this kind alone has; null if the file is to be read as JSON.</summary>
    private protected virtual Problem? ParseOtherProblem(WholeFile file, string name) => null;

    /// <summary>The same for an output.</summary>
    private protected virtual ISolution? ParseOtherSolution(WholeFile file, string name, Problem? problem) => null;

    private Problem ProblemOf(WholeFile file, string name, CancellationToken cancellation) =>
        ParseOtherProblem(file, name) ?? ProblemOf(JsonFile.RootOf(file), cancellation);
}
