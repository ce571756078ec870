using Solver.Core.Kinds;
using Solver.Core.Problems;

namespace Solver.Core.Formats;

/// <summary>
/// Reads and writes the files of any kind of problem. A file's name tells its format, and its content the kind, where
/// several share one.
/// </summary>
public static class FileKinds
{
    /// <summary>Reads an input with blocking reads, and leaves the stream open.</summary>
    /// <param name="stream">The file's bytes.</param>
    /// <param name="name">Tells the format, and is what errors call the file.</param>
    /// <param name="options">What to accept; <see cref="ReadOptions.Default"/> if null.</param>
    /// <param name="cancellation">Looked at before every read.</param>
    /// <exception cref="BadFileException">The input is illegal.</exception>
    /// <exception cref="InsufficientMemoryException">The problem does not fit in memory.</exception>
    public static Problem ReadProblem(
        Stream stream, string name, ReadOptions? options = null, CancellationToken cancellation = default) =>
        KindOfInput(name).ReadProblem(stream, name, options, cancellation);

    /// <summary>Reads an input with asynchronous reads only.</summary>
    /// <inheritdoc cref="ReadProblem"/>
    public static async Task<Problem> ReadProblemAsync(
        Stream stream, string name, ReadOptions? options = null, CancellationToken cancellation = default) =>
        await KindOfInput(name).ReadProblemAsync(stream, name, options, cancellation).ConfigureAwait(false);

    /// <summary>
    /// Reads an output. If a problem is given, that tells the kind, and the solution must pass its replay.
    /// </summary>
    /// <exception cref="BadFileException">The file holds no solution, or that fails its replay.</exception>
    public static ISolution ReadSolution(
        Stream stream, string name, Problem? problem = null, CancellationToken cancellation = default) =>
        problem?.Kind.ReadSolution(stream, name, problem, cancellation)
        ?? ProblemKinds.OfFile(name).ReadAnySolution(stream, name, cancellation);

    /// <summary>Writes an output, and leaves the stream open.</summary>
    public static void WriteSolution(Stream stream, ISolution solution) =>
        ProblemKinds.Of(solution).WriteSolution(stream, solution);

    private static ProblemKind KindOfInput(string name) =>
        OtherArchives.RefusalOf(name) is { } refusal ? throw refusal : ProblemKinds.OfFile(name);
}
