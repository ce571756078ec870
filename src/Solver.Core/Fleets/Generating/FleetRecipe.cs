using Solver.Core.Routing;

namespace Solver.Core.Fleets.Generating;

/// <summary>What <see cref="FleetGenerator"/> makes. With nothing switched on, equal vans deliver parcels.</summary>
/// <param name="Tasks">How many tasks there are. A shipment is two.</param>
public sealed record FleetRecipe(int Tasks)
{
    /// <summary>With more tasks, a matrix for each period would take too much memory.</summary>
    public const int MostTasksWithPeriods = 1000;

    /// <summary>How many vehicles there are; null for a few more than the tasks should need.</summary>
    public int? Vehicles { get; init; }

    /// <summary>Whether most tasks have a time window, and some have two.</summary>
    public bool Windows { get; init; }

    /// <summary>Whether a fifth of the tasks are shipments, and some jobs hand goods back.</summary>
    public bool Shipments { get; init; }

    /// <summary>Whether each driver has a break for lunch.</summary>
    public bool Breaks { get; init; }

    /// <summary>Whether some tasks need a skill that only some vehicles have.</summary>
    public bool Skills { get; init; }

    /// <summary>Whether some tasks have a priority.</summary>
    public bool Priorities { get; init; }

    /// <summary>
    /// Whether vans and lorries differ in size, speed, prices and limits, with loads in two dimensions.
    /// </summary>
    public bool MixedVehicles { get; init; }

    /// <summary>How the travel times change through the day.</summary>
    public TrafficKind Traffic { get; init; }

    /// <summary>Why no legal fleet fits this recipe, or null if one does.</summary>
    public string? FindFault()
    {
        if (Tasks is < 1 or > RoutingLimits.MostTasks)
        {
            return $"a fleet has 1 to {RoutingLimits.MostTasks} tasks, not {Tasks}";
        }

        if (Vehicles is < 1 or > RoutingLimits.MostVehicles)
        {
            return $"a fleet has 1 to {RoutingLimits.MostVehicles} vehicles, not {Vehicles}";
        }

        if (Traffic == TrafficKind.Periods && Tasks > MostTasksWithPeriods)
        {
            return $"traffic by periods is made for up to {MostTasksWithPeriods} tasks, not {Tasks}; use factors";
        }

        return Enum.IsDefined(Traffic) ? null : "the kind of traffic is unknown";
    }
}
