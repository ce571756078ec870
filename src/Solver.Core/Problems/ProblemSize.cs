namespace Solver.Core.Problems;

/// <summary>How large a <see cref="Problem"/> is.</summary>
/// <param name="Customers">The stops to order.</param>
/// <param name="Rows">The rows of its map, or of all a fleet's matrices, one below the other.</param>
/// <param name="Columns">The columns of its map, or of a fleet's widest matrix.</param>
public readonly record struct ProblemSize(int Customers, int? Rows = null, int? Columns = null)
{
    /// <summary>The periods of its travel times, if those are tables.</summary>
    public int? Periods { get; init; }

    /// <summary>What its memory grows with: the crossings of its map, or about the entries of its tables.</summary>
    public long Cells => ((long?)Rows * Columns) ?? ((Customers + 1L) * (Customers + 1) * Periods) ?? 0;
}
