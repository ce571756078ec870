using Solver.Core.Fleets;
using Solver.Core.Fleets.Files;
using Solver.Core.Routing.Json;

namespace Solver.Core.Formats;

/// <summary>
/// Reads a fleet's solution in VROOM's output format, whichever solver wrote it. It takes every form that
/// <see cref="FleetReader"/> does, and leaves the stream open.
/// </summary>
public static class FleetSolutionReader
{
    /// <summary>Reads a solution with blocking reads.</summary>
    /// <param name="stream">The file's bytes.</param>
    /// <param name="name">What errors call the file.</param>
    /// <param name="fleet">If given, the solution is replayed there, and must be legal and truly timed.</param>
    /// <param name="cancellation">Looked at before every read.</param>
    /// <exception cref="BadFileException">The file holds no solution, or that fails its replay.</exception>
    public static FleetSolution Read(
        Stream stream, string name, Fleet? fleet = null, CancellationToken cancellation = default) =>
        FleetSolutionParser.Parse(JsonFile.Read(stream, name, null, FleetReader.MostBytes, cancellation), fleet);
}
