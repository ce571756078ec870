using Solver.Core.Rounds;

namespace Solver.Core.Routing;

/// <summary>One vehicle of a fleet, with its driver's day. It drives one route, or stays where it is.</summary>
/// <param name="Id">Names it in the solution.</param>
/// <param name="Start">Where it leaves from; null to begin at whichever task is best.</param>
/// <param name="End">Where it returns to; null to end at its last task.</param>
public sealed record Vehicle(ulong Id, Place? Start, Place? End)
{
    /// <summary>The <see cref="TravelProfile.Name"/> of its travel times.</summary>
    public string Profile { get; init; } = TravelProfile.DefaultName;

    /// <summary>It leaves and returns within this. By default it may leave at 0, and has no end.</summary>
    public TimeWindow Shift { get; init; } = new(0, long.MaxValue);

    /// <summary>The most that it carries at once, in each dimension of the fleet's loads.</summary>
    public IReadOnlyList<long> Capacity { get; init; } = [];

    /// <summary>It serves only tasks whose skills are all among these.</summary>
    public IReadOnlyList<uint> Skills { get; init; } = [];

    /// <summary>Chooses among <see cref="Visit.SetupPerType"/> and <see cref="Visit.ServicePerType"/>.</summary>
    public string? Type { get; init; }

    /// <summary>What its route costs.</summary>
    public VehicleCosts Costs { get; init; } = new();

    /// <summary>If it drives a route, it takes each of these once, in this order.</summary>
    public IReadOnlyList<DriverBreak> Breaks { get; init; } = [];

    /// <summary>Divides the time of each leg, which is then rounded to the nearest second.</summary>
    public double SpeedFactor { get; init; } = 1;

    /// <summary>The most tasks that it serves. A shipment is two.</summary>
    public int? MaxTasks { get; init; }

    /// <summary>The most seconds that it drives.</summary>
    public long? MaxTravelTime { get; init; }

    /// <summary>The most metres that it drives.</summary>
    public long? MaxDistance { get; init; }

    /// <summary>The most seconds from its leaving to its return.</summary>
    public long? MaxDuration { get; init; }

    /// <summary>The route from which the search starts.</summary>
    public IReadOnlyList<PlannedTask> Steps { get; init; } = [];

    /// <summary>Is handed on to the solution.</summary>
    public string? Description { get; init; }

    /// <summary>Of its end, the depot. Is shown to the driver.</summary>
    public Contact Contact { get; init; } = Contact.None;
}
