namespace Solver.Core.Problems;

/// <summary>How large a <see cref="Problem"/> is.</summary>
/// <param name="Customers">The stops to order.</param>
/// <param name="Rows">The rows of its map, if it has one.</param>
/// <param name="Columns">The columns of its map, if it has one.</param>
public readonly record struct ProblemSize(int Customers, int? Rows = null, int? Columns = null);
