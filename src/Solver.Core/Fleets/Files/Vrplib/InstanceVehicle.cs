namespace Solver.Core.Fleets.Files.Vrplib;

/// <summary>A vehicle of an <see cref="Instance"/>.</summary>
/// <param name="Depot">The node that it leaves from and returns to.</param>
/// <param name="Capacity">In each dimension of the demands.</param>
internal sealed record InstanceVehicle(int Depot, long[] Capacity)
{
    public double FixedCost { get; init; }

    /// <summary>The price of one unit of distance.</summary>
    public double UnitCost { get; init; } = 1;

    public double? MaxDuration { get; init; }

    public double? MaxDistance { get; init; }

    /// <summary>The nodes that it may serve; null for all.</summary>
    public IReadOnlySet<int>? AllowedNodes { get; init; }

    public bool Serves(int node) => AllowedNodes?.Contains(node) ?? true;

    public bool IsLike(InstanceVehicle other) =>
        this with { Capacity = other.Capacity } == other && Capacity.SequenceEqual(other.Capacity);
}
