using Solver.Core.Cities;
using Solver.Core.Problems;
using Solver.Core.Rounds;

namespace Solver.Core.Kinds;

/// <summary>The one place outside its own folder that names a kind of problem.</summary>
internal static class BuiltInKinds
{
    /// <summary>Of several that claim a file's name, the last one takes it.</summary>
    public static ProblemKind[] All =>
    [
        CityKind.Instance,
        RoundKind.Instance,
    ];
}
