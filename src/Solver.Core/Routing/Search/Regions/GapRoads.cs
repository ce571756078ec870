using Solver.Core.Routing.Search.Model;

namespace Solver.Core.Routing.Search.Regions;

/// <summary>One travel table as a region's scan for gaps reads it.</summary>
internal sealed class GapRoads(TravelTable table)
{
    /// <summary>The least time of each leg: in the best period, for the region's fastest vehicle.</summary>
    public GapLegs Seconds { get; } = new();

    /// <summary>Of <see cref="Prices.Lengths"/>; loaded only if <see cref="HasLengths"/>.</summary>
    public GapLegs Lengths { get; } = new();

    /// <summary>Whether any of the region's vehicles drives on it.</summary>
    public bool IsUsed { get; private set; }

    public bool HasLengths { get; private set; }

    /// <summary>The speed factor of the fastest of them.</summary>
    public double SpeedFactor { get; private set; }

    public TravelTable Table => table;

    public void Load(IEnumerable<VehicleTerms> vehicles, Slots slots)
    {
        VehicleTerms[] own = [.. vehicles.Where(vehicle => ReferenceEquals(vehicle.Roads.Table, table))];
        IsUsed = own.Length > 0;
        if (!IsUsed)
        {
            return;
        }

        SpeedFactor = own.Max(vehicle => vehicle.Roads.SpeedFactor);
        Seconds.Load(LeastSeconds.Of(table), table.Side, [table.SpeedFactors?.Max() ?? 1, SpeedFactor], slots);
        var lengths = own.Select(vehicle => vehicle.Prices.Lengths).FirstOrDefault(priced => priced is not null);
        HasLengths = lengths is not null;
        if (lengths is not null)
        {
            Lengths.Load(lengths, table.Side, divisors: [], slots);
        }
    }
}
