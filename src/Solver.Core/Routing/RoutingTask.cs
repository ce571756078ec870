namespace Solver.Core.Routing;

/// <summary>A job, a pickup or a delivery, in the one form that replays and searches work on.</summary>
/// <param name="Type">Which of the three it is.</param>
/// <param name="Visit">Where and when.</param>
internal sealed record RoutingTask(StepType Type, Visit Visit)
{
    /// <summary>What is put down here; empty for nothing.</summary>
    public IReadOnlyList<long> Delivery { get; init; } = [];

    /// <summary>What is taken on here; empty for nothing.</summary>
    public IReadOnlyList<long> Pickup { get; init; } = [];

    public IReadOnlyList<uint> Skills { get; init; } = [];

    public int Priority { get; init; }

    public TaskKey Key => new(Type, Visit.Id);

    /// <summary>The jobs come first. Each shipment follows as its pickup and, right after that, its delivery.</summary>
    public static RoutingTask[] ListOf(IEnumerable<FleetJob> jobs, IEnumerable<Shipment> shipments) =>
        [.. jobs.Select(Of), .. shipments.SelectMany(PairOf)];

    private static RoutingTask Of(FleetJob job) => new(StepType.Job, job.Visit)
    {
        Delivery = job.Delivery,
        Pickup = job.Pickup,
        Skills = job.Skills,
        Priority = job.Priority,
    };

    private static RoutingTask[] PairOf(Shipment shipment)
    {
        var pickup = new RoutingTask(StepType.Pickup, shipment.Pickup)
        {
            Pickup = shipment.Amount,
            Skills = shipment.Skills,
            Priority = shipment.Priority,
        };
        var delivery = pickup with
        {
            Type = StepType.Delivery,
            Visit = shipment.Delivery,
            Pickup = [],
            Delivery = shipment.Amount,
        };
        return [pickup, delivery];
    }
}
