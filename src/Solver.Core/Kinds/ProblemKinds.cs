using Solver.Core.Cities;
using Solver.Core.Cities.Model;
using Solver.Core.Cities.Storage;
using Solver.Core.Problems;
using Solver.Core.Rounds;
using Solver.Core.Rounds.Model;
using Solver.Core.Rounds.Storage;

namespace Solver.Core.Kinds;

/// <summary>The one list of the kinds of problem, by which a store or a worker need not know any.</summary>
/// <remarks>The first byte of a stored form names its kind and format. A value once released is never reused.</remarks>
public static class ProblemKinds
{
    /// <summary>Reads what <see cref="Problem.Pack()"/> wrote.</summary>
    /// <exception cref="InvalidDataException">The bytes are damaged, or of a newer format.</exception>
    public static Problem UnpackProblem(ReadOnlySpan<byte> packed) => packed switch
    {
        [PackedCity.Format, ..] => PackedCity.Unpack(packed),
        [PackedRound.Format, ..] => PackedRound.Unpack(packed),
        _ => throw Unknown("input"),
    };

    /// <summary>Reads what <see cref="CheckedSolution.Pack"/> wrote. That needs no problem, and is no replay.</summary>
    /// <param name="time">Its <see cref="CheckedSolution.Time"/>.</param>
    /// <param name="packed">The bytes.</param>
    /// <exception cref="InvalidDataException">The bytes are damaged, or of a newer format.</exception>
    public static ISolution UnpackSolution(long time, ReadOnlySpan<byte> packed) => packed switch
    {
        [PackedWalk.Format, ..] => new Tour(time, PackedWalk.Unpack(packed)),
        [PackedRoundSolution.Format, ..] => PackedRoundSolution.Unpack(packed),
        _ => throw Unknown("tour"),
    };

    /// <summary>The <see cref="Problem.LeastMemoryBytes"/> of a problem that is not loaded.</summary>
    /// <exception cref="ArgumentException">No kind of problem has such a size.</exception>
    public static long LeastMemoryBytes(ProblemSize size) => size switch
    {
        { Rows: >= 1 and <= Rules.MaxSide and { } rows, Columns: >= 1 and <= Rules.MaxSide and { } columns } =>
            MemoryNeed.Of(GridModel.CostsOf(rows * columns)),
        { Periods: >= 1 and <= RoundLimits.MostPeriods } => MemoryNeed.Of(RoundModel.CostsOf(size)),
        _ => throw new ArgumentException($"No kind of problem has {size}.", nameof(size)),
    };

    private static InvalidDataException Unknown(string what) =>
        new($"The stored {what} is damaged, or was stored by a newer version of Solver.");
}
