namespace Solver.Core.Routing;

/// <summary>A task that stands alone: VROOM's job.</summary>
/// <param name="Visit">Where and when.</param>
public sealed record FleetJob(Visit Visit)
{
    /// <summary>What is aboard from the start until here, in each dimension; empty for nothing.</summary>
    public IReadOnlyList<long> Delivery { get; init; } = [];

    /// <summary>What is aboard from here until the end, in each dimension; empty for nothing.</summary>
    public IReadOnlyList<long> Pickup { get; init; } = [];

    /// <summary>Its vehicle must have all of these.</summary>
    public IReadOnlyList<uint> Skills { get; init; } = [];

    /// <summary>From 0 to 100. The greatest sum of those that are served comes before all else.</summary>
    public int Priority { get; init; }
}
