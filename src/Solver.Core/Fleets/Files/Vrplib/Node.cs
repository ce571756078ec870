namespace Solver.Core.Fleets.Files.Vrplib;

/// <summary>A depot or a customer of an <see cref="Instance"/>.</summary>
internal sealed record Node
{
    public bool IsDepot { get; init; }

    /// <summary>What it gets from the depot, or hands to its <see cref="DeliveryNode"/>.</summary>
    public long[] Demand { get; init; } = [];

    /// <summary>What it sends to the depot.</summary>
    public long[] Backhaul { get; init; } = [];

    public double Service { get; init; }

    /// <summary>When a customer's service may begin, or a depot's vehicles may be out.</summary>
    public (double Ready, double Due)? Window { get; init; }

    /// <summary>Where its goods go, if it is a pickup.</summary>
    public int? DeliveryNode { get; init; }

    /// <summary>Where its goods come from, if it is a delivery.</summary>
    public int? PickupNode { get; init; }
}
