using Solver.Core.Problems;
using Solver.Core.Routing.Json;
using Solver.Roads.Vroom;

namespace Solver.Api.Solving;

/// <summary>What a caller who waits has asked for.</summary>
/// <param name="Problem">The problem.</param>
/// <param name="Time">From the start of the request until the answer is due.</param>
internal sealed record SolveOrder(Problem Problem, TimeSpan Time)
{
    /// <summary>See <see cref="Core.Passes.StoppingRules.Patience"/>.</summary>
    public TimeSpan? Patience { get; init; }

    /// <summary>Null unless the routes are to get their streets.</summary>
    public RouteGeometry? Geometry { get; init; }
}

/// <summary>Makes sense of a request's whole body.</summary>
/// <exception cref="Core.Formats.BadFileException">The problem is illegal.</exception>
internal delegate SolveOrder OrderReader(VroomInput body);
