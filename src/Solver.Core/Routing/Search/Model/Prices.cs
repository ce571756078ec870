using System.Runtime.CompilerServices;

namespace Solver.Core.Routing.Search.Model;

/// <summary>A vehicle's prices by the second and by the unit of length.</summary>
internal readonly struct Prices(VehicleCosts costs, TravelTable table)
{
    private const double Hour = 3600;
    private const double Kilometre = 1000;

    public double Fixed { get; } = costs.Fixed;

    public double Driving { get; } = table.Costs is null ? costs.PerHour / Hour : 0;

    /// <summary>
    /// By leg: what is priced beside the time, which is the costs or else the metres; null if neither.
    /// </summary>
    public int[]? Lengths { get; } = table.Costs ?? (costs.PerKm > 0 ? table.Metres : null);

    /// <summary>For one unit of <see cref="Lengths"/>.</summary>
    public double Length { get; } = table.Costs is null ? costs.PerKm / Kilometre : 1;

    /// <summary>Of setup, service and breaks.</summary>
    public double Work { get; } = costs.PerTaskHour / Hour;

    public double Waiting { get; } = costs.PerWaitHour / Hour;

    /// <summary>The price of a route or of a change to one, without the fixed part and not rounded.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Of(long driving, long length, long work, double waiting) =>
        (Driving * driving) + (Length * length) + (Work * work) + (Waiting * waiting);

    /// <summary>The price of a route. The travel is rounded to the nearest unit, and the other parts down.</summary>
    public long Rounded(long driving, long length, long work, long waiting)
    {
        var travelIn36000ths = (10.0 * driving * costs.PerHour) + (36.0 * length * costs.PerKm);
        var travel = table.Costs is null ? (long)((travelIn36000ths + 18_000) / 36_000) : length;
        return costs.Fixed + travel + (work * costs.PerTaskHour / 3600) + (waiting * costs.PerWaitHour / 3600);
    }
}
