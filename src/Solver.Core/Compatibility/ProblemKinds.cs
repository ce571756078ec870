using Solver.Core.Cities;
using Solver.Core.Problems;
using Solver.Core.Rounds;

namespace Solver.Core.Kinds;

public static partial class ProblemKinds
{
    /// <summary><see cref="ProblemKind.LeastMemoryBytes"/> for a city or a round, told apart by the size.</summary>
    /// <exception cref="ArgumentException">Neither has such a size.</exception>
    public static long LeastMemoryBytes(ProblemSize size) => size switch
    {
        { Rows: >= 1 and <= Rules.MaxSide, Columns: >= 1 and <= Rules.MaxSide } =>
            CityKind.Instance.LeastMemoryBytes(size),
        { Periods: >= 1 and <= RoundLimits.MostPeriods } => RoundKind.Instance.LeastMemoryBytes(size),
        _ => throw new ArgumentException($"No kind of problem has {size}.", nameof(size)),
    };
}
