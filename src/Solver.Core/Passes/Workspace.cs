using Solver.Core.Cities;
using Solver.Core.Legs;
using Solver.Core.Orders.Proofs;

namespace Solver.Core.Passes;

/// <summary>A city and the leg times that passes have worked out on it. It serves one pass at a time.</summary>
/// <remarks>Keeping it between passes only saves time: all that they need to carry on is in the learnt state.</remarks>
public sealed class Workspace
{
    private readonly Lock _rowsLock = new();
    private ExactRows? _exactRows;

    /// <summary>Starts with nothing worked out.</summary>
    public Workspace(City city)
        : this(new Trip(city))
    {
    }

    internal Workspace(Trip trip) => Trip = trip;

    /// <summary>The city.</summary>
    public City City => Trip.City;

    /// <summary>The memory that it holds, in bytes.</summary>
    public long Bytes =>
        (City.Lights.Length * 4L) + LegCache.Bytes + (_exactRows?.Bytes ?? 0) + (CorridorRows?.Bytes ?? 0)
        + ((long)TimeGraph.BytesPerDeparture * Rebates?.Walks.Graph.Count ?? 0);

    internal Trip Trip { get; }

    internal LegCache LegCache => LazyInitializer.EnsureInitialized(ref field, () => new LegCache(Trip));

    internal CorridorRows? CorridorRows { get; set; }

    internal RebateFitter? Rebates { get; set; }

    internal bool HasTooManyDepartures { get; set; }

    internal ExactRows ExactRows(LegTools tools)
    {
        lock (_rowsLock)
        {
            return _exactRows ??= new ExactRows(Trip, tools);
        }
    }
}
