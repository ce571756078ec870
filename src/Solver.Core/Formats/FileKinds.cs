using Solver.Core.Cities;
using Solver.Core.Problems;
using Solver.Core.Rounds;

namespace Solver.Core.Formats;

/// <summary>
/// Reads and writes the files of any kind of problem. A file's name tells its kind: see
/// <see cref="FileNames.IsRound"/>.
/// </summary>
public static class FileKinds
{
    /// <summary>Reads an input with blocking reads.</summary>
    /// <inheritdoc cref="CityReader.Read"/>
    public static Problem ReadProblem(
        Stream stream, string name, ReadOptions? options = null, CancellationToken cancellation = default) =>
        OtherArchives.RefusalOf(name) is { } packed ? throw packed
        : FileNames.IsRound(name) ? RoundReader.Read(stream, name, options, cancellation)
        : CityReader.Read(stream, name, options, cancellation);

    /// <summary>Reads an input with asynchronous reads only.</summary>
    /// <inheritdoc cref="CityReader.Read"/>
    public static async Task<Problem> ReadProblemAsync(
        Stream stream, string name, ReadOptions? options = null, CancellationToken cancellation = default) =>
        OtherArchives.RefusalOf(name) is { } packed ? throw packed
        : FileNames.IsRound(name)
            ? await RoundReader.ReadAsync(stream, name, options, cancellation).ConfigureAwait(false)
        : await CityReader.ReadAsync(stream, name, options, cancellation).ConfigureAwait(false);

    /// <summary>
    /// Reads an output. If a problem is given, that tells the kind, and the solution must pass its replay.
    /// </summary>
    /// <exception cref="BadFileException">The file holds no solution, or that fails its replay.</exception>
    public static ISolution ReadSolution(
        Stream stream, string name, Problem? problem = null, CancellationToken cancellation = default) =>
        problem is Round || (problem is null && FileNames.IsRound(name))
            ? RoundSolutionReader.Read(stream, name, (Round?)problem, cancellation)
            : TourReader.Read(stream, name, (City?)problem, cancellation);

    /// <summary>Writes an output, and leaves the stream open.</summary>
    public static void WriteSolution(Stream stream, ISolution solution)
    {
        if (solution is RoundSolution route)
        {
            RoundSolutionWriter.Write(stream, route);
        }
        else
        {
            TourWriter.Write(stream, (Tour)solution);
        }
    }
}
