using Solver.Core.Routing;

namespace Solver.Core.Fleets.Checking;

/// <summary>What a route has used, and what VROOM's formula makes that cost.</summary>
/// <param name="Driving">The seconds in motion.</param>
/// <param name="Metres">The distance.</param>
/// <param name="Working">The seconds of setup, service and breaks.</param>
/// <param name="Waiting">All other seconds from the start to the end.</param>
/// <param name="LegCosts">The sum over the profile's matrix of costs, if it has one.</param>
internal readonly record struct RouteCost(long Driving, long Metres, long Working, long Waiting, long? LegCosts)
{
    private const int Hour = 3600;
    private const int Kilometre = 1000;

    /// <summary>The cost, or <see cref="long.MaxValue"/> if it is more.</summary>
    public long At(VehicleCosts prices)
    {
        var work = (Int128)Working * prices.PerTaskHour / Hour;
        var waits = (Int128)Waiting * prices.PerWaitHour / Hour;
        return long.CreateSaturating(prices.Fixed + (LegCosts ?? TravelAt(prices)) + work + waits);
    }

    /// <summary>Time and distance are added up exactly, and then rounded to the nearest unit.</summary>
    private Int128 TravelAt(VehicleCosts prices)
    {
        const int Denominator = Hour * Kilometre;
        var forTime = (Int128)Driving * prices.PerHour * Kilometre;
        var forDistance = (Int128)Metres * prices.PerKm * Hour;
        return (forTime + forDistance + (Denominator / 2)) / Denominator;
    }
}
