namespace Solver.Core.Routing;

/// <summary>All that the search for routes is given. It is legal by <see cref="RoutingLimits"/>.</summary>
/// <param name="Vehicles">At least one.</param>
/// <param name="Tasks">In the order of <see cref="RoutingTask.ListOf"/>.</param>
/// <param name="Tables">One for each profile that a vehicle has. Each holds every task's place.</param>
/// <param name="Objective">What is best.</param>
internal sealed record RoutingProblem(
    IReadOnlyList<Vehicle> Vehicles,
    IReadOnlyList<RoutingTask> Tasks,
    IReadOnlyList<TravelTable> Tables,
    Objective Objective)
{
    /// <summary>The price of serving a task of one vehicle's <see cref="Vehicle.Steps"/> by another.</summary>
    public long ChangeCost { get; init; }

    /// <summary>
    /// Whether vehicles leave as their shifts begin, even if they must then wait. Such a problem is a round's: it has
    /// no breaks, no limits on a route's times and no price on waiting.
    /// </summary>
    public bool LeavesAtOnce { get; init; }

    /// <summary>The length of every capacity, and of every amount that is not empty.</summary>
    public int Dimensions => Vehicles[0].Capacity.Count;

    /// <summary>The earliest moment at which any vehicle may leave.</summary>
    public long Dawn => Vehicles.Min(vehicle => vehicle.Shift.Start);

    /// <summary>Whether any vehicle must keep some of its steps.</summary>
    public bool HasLocks => Vehicles.Any(vehicle => vehicle.Steps.Any(step => step.IsLocked));

    public TravelTable TableOf(Vehicle vehicle) => Tables.First(table => table.Name == vehicle.Profile);
}
