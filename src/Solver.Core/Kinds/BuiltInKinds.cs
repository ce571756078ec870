using Solver.Core.Cities;
using Solver.Core.Fleets;
using Solver.Core.Problems;
using Solver.Core.Rounds;

namespace Solver.Core.Kinds;

/// <summary>The kinds of problem that this release has.</summary>
internal static class BuiltInKinds
{
    /// <summary>Of several that would take a file, the last one does. So the narrower kinds come later.</summary>
    public static ProblemKind[] All =>
    [
        CityKind.Instance,
        FleetKind.Instance,
        RoundKind.Instance,
    ];
}
