namespace Solver.Core.Routing;

/// <summary>Two tasks that one vehicle serves in order, or that are both left out.</summary>
/// <param name="Pickup">Where and when the goods are taken on.</param>
/// <param name="Delivery">Where and when they are put down.</param>
public sealed record Shipment(Visit Pickup, Visit Delivery)
{
    /// <summary>What is aboard between the two, in each dimension; empty for nothing.</summary>
    public IReadOnlyList<long> Amount { get; init; } = [];

    /// <summary>Its vehicle must have all of these.</summary>
    public IReadOnlyList<uint> Skills { get; init; } = [];

    /// <summary>As <see cref="FleetJob.Priority"/>. It counts for each of the two tasks.</summary>
    public int Priority { get; init; }
}
