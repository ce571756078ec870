using Solver.Days.Model;

namespace Solver.Days.Timing;

/// <summary>What is still to do for one order.</summary>
/// <param name="Order">The order.</param>
/// <param name="Stops">One, or two of which the first takes on what the second puts down.</param>
internal sealed record Errand(Order Order, IReadOnlyList<(StopKey Key, OrderStop Stop)> Stops)
{
    /// <summary>The id of the only van that may do it.</summary>
    public int? OnlyVan { get; init; }

    /// <summary>The start that its van must have, since the goods are fetched there.</summary>
    public Site? OnlyFrom { get; init; }
}
