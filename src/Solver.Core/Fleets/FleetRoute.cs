namespace Solver.Core.Fleets;

/// <summary>One vehicle's day in a <see cref="FleetSolution"/>.</summary>
/// <param name="VehicleId">The vehicle.</param>
/// <param name="Steps">The start, the tasks and breaks, and the end. An open start or end has no place.</param>
public sealed record FleetRoute(ulong VehicleId, IReadOnlyList<FleetStep> Steps)
{
    /// <summary>The vehicle's description.</summary>
    public string? Description { get; init; }

    /// <summary>By the vehicle's prices.</summary>
    public long Cost { get; init; }

    /// <summary>The sum over its tasks.</summary>
    public long Priority { get; init; }

    /// <summary>All that it puts down, in each dimension.</summary>
    public IReadOnlyList<long> Delivery { get; init; } = [];

    /// <summary>All that it takes on after its start, in each dimension.</summary>
    public IReadOnlyList<long> Pickup { get; init; } = [];
}
