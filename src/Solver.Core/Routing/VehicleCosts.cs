namespace Solver.Core.Routing;

/// <summary>The prices of a vehicle's route, in any one unit. By default a second of driving costs 1.</summary>
public sealed record VehicleCosts
{
    /// <summary>Is paid once, if it serves any task.</summary>
    public long Fixed { get; init; }

    /// <summary>For an hour of driving. A profile's <see cref="TravelProfile.Costs"/> replace it.</summary>
    public long PerHour { get; init; } = 3600;

    /// <summary>For a kilometre. A profile's <see cref="TravelProfile.Costs"/> replace it.</summary>
    public long PerKm { get; init; }

    /// <summary>For an hour of setup, service and breaks.</summary>
    public long PerTaskHour { get; init; }

    /// <summary>For an hour of waiting.</summary>
    public long PerWaitHour { get; init; }
}
