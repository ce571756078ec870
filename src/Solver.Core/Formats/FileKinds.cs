using System.Diagnostics;
using Solver.Core.Kinds;
using Solver.Core.Problems;

namespace Solver.Core.Formats;

/// <summary>
/// Reads and writes the files of any kind of problem. A file's name tells its format, and its content the kind, where
/// several share one. If the name tells nothing, the first lines may.
/// </summary>
public static class FileKinds
{
    /// <summary>Enough for a file's first two lines, even in UTF-16 or under gzip.</summary>
    private const int TellingBytes = 1024;

    /// <summary>Reads an input with blocking reads, and leaves the stream open.</summary>
    /// <param name="stream">The file's bytes.</param>
    /// <param name="name">Tells the format, and is what errors call the file.</param>
    /// <param name="options">What to accept; <see cref="ReadOptions.Default"/> if null.</param>
    /// <param name="cancellation">Looked at before every read.</param>
    /// <exception cref="BadFileException">The input is illegal.</exception>
    /// <exception cref="InsufficientMemoryException">The problem does not fit in memory.</exception>
    public static Problem ReadProblem(
        Stream stream, string name, ReadOptions? options = null, CancellationToken cancellation = default)
    {
        RefuseIfArchive(name);
        var (kind, bytes) = Identify(stream, name, cancellation);
        return kind.ReadProblem(bytes, name, options, cancellation);
    }

    /// <summary>Reads an input with asynchronous reads only.</summary>
    /// <inheritdoc cref="ReadProblem"/>
    public static async Task<Problem> ReadProblemAsync(
        Stream stream, string name, ReadOptions? options = null, CancellationToken cancellation = default)
    {
        RefuseIfArchive(name);
        var (kind, bytes) = await IdentifyAsync(stream, name, blocks: false, cancellation).ConfigureAwait(false);
        return await kind.ReadProblemAsync(bytes, name, options, cancellation).ConfigureAwait(false);
    }

    /// <summary>
    /// Reads an output. If a problem is given, that tells the kind, and the solution must pass its replay.
    /// </summary>
    /// <exception cref="BadFileException">The file holds no solution, or that fails its replay.</exception>
    public static ISolution ReadSolution(
        Stream stream, string name, Problem? problem = null, CancellationToken cancellation = default)
    {
        if (problem is not null)
        {
            return problem.Kind.ReadSolution(stream, name, problem, cancellation);
        }

        var (kind, bytes) = Identify(stream, name, cancellation);
        return kind.ReadAnySolution(bytes, name, cancellation);
    }

    /// <summary>Writes an output, and leaves the stream open.</summary>
    public static void WriteSolution(Stream stream, ISolution solution) =>
        ProblemKinds.Of(solution).WriteSolution(stream, solution);

    private static void RefuseIfArchive(string name)
    {
        if (OtherArchives.RefusalOf(name) is { } refusal)
        {
            throw refusal;
        }
    }

    private static (ProblemKind Kind, Stream Bytes) Identify(Stream stream, string name, CancellationToken cancellation)
    {
        var identifying = IdentifyAsync(stream, name, blocks: true, cancellation);
        Debug.Assert(identifying.IsCompleted, "Every read blocks, so nothing yields.");
        return identifying.GetAwaiter().GetResult();
    }

    /// <summary>The kind that is to read a file, and the file's bytes from their beginning.</summary>
    private static async Task<(ProblemKind Kind, Stream Bytes)> IdentifyAsync(
        Stream stream, string name, bool blocks, CancellationToken cancellation)
    {
        var named = ProblemKinds.OfFile(name);
        if (named != ProblemKinds.OfAnyFile)
        {
            return (named, stream);
        }

        try
        {
            var source = new SourceStream(stream) { Blocks = blocks };
            var first = await source.PeekAsync(TellingBytes, cancellation).ConfigureAwait(false);
            var text = WholeFile.BeginningOf(first.Span).ToArray();
            return (ProblemKinds.All.LastOrDefault(kind => kind.Recognises(text), named), source);
        }
        catch (InvalidDataException)
        {
            throw new BadFileException(name, 1, TextSource.DamagedPacking);
        }
    }
}
