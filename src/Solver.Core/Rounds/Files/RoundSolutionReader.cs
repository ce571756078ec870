using Solver.Core.Rounds;
using Solver.Core.Rounds.Files;
using Solver.Core.Routing.Json;

namespace Solver.Core.Formats;

/// <summary>
/// Reads a round's solution, in every form that <see cref="RoundReader"/> takes, and leaves the stream open.
/// </summary>
public static class RoundSolutionReader
{
    /// <summary>Reads a solution with blocking reads.</summary>
    /// <param name="stream">The file's bytes.</param>
    /// <param name="name">What errors call the file.</param>
    /// <param name="round">If given, the solution is replayed there, and must be legal and truly timed.</param>
    /// <param name="cancellation">Looked at before every read.</param>
    /// <exception cref="BadFileException">The file holds no solution, or that fails its replay.</exception>
    public static RoundSolution Read(
        Stream stream, string name, Round? round = null, CancellationToken cancellation = default) =>
        RoundSolutionParser.Parse(JsonFile.Read(stream, name, null, RoundReader.MostBytes, cancellation), round);
}
