using Solver.Core.Problems;

namespace Solver.Jobs;

/// <summary>A pass as its worker's heartbeat finds it.</summary>
/// <param name="Id">The pass.</param>
/// <param name="Started">Whether it has been claimed.</param>
/// <param name="Wanted">Whether more search on it is of any use.</param>
/// <param name="BestTime">That of its input's best tour, which another worker may have found.</param>
/// <param name="Unassigned">How many customers that tour leaves out.</param>
public sealed record AssignedPass(Guid Id, bool Started, bool Wanted, long? BestTime, int Unassigned)
{
    /// <summary>That tour's seconds on the road, if its kind counts them.</summary>
    public long? BestDriving { get; init; }

    /// <summary>Its <see cref="Score.SortKey"/>.</summary>
    public string? BestSortKey { get; init; }
}

/// <summary>What a heartbeat tells its worker.</summary>
/// <param name="Passes">All that the store has for it.</param>
/// <param name="Workers">The size of the cluster; 0 if the worker itself has no row.</param>
public sealed record Assignment(IReadOnlyList<AssignedPass> Passes, int Workers);
