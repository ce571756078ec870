namespace Solver.TestKit.Roads;

/// <summary>A point in degrees.</summary>
public readonly record struct Spot(double Longitude, double Latitude);

/// <summary>
/// The made-up map of all stand-ins. Its streets run east and north from 10° E, 50° N for a tenth of a degree. The sea
/// lies east of them, and an island with streets of its own lies north.
/// </summary>
public static class Town
{
    /// <summary>The longitude of the coast.</summary>
    public const double Coast = 10.1;

    private const double MetresPerDegreeEast = 71_500;
    private const double MetresPerDegreeNorth = 111_200;
    private const double MetresPerSecond = 10;

    /// <summary>Driving north is uphill, so no leg takes as long as its reverse.</summary>
    private const double Uphill = 1.25;

    /// <summary>About 1.2 km off the coast.</summary>
    public static Spot AtSea { get; } = new(10.1168, 50.05);

    /// <summary>No road joins it to the town.</summary>
    public static Spot OnIsland { get; } = new(10.05, 50.15);

    /// <summary>So many different places on the town's streets, always the same.</summary>
    public static Spot[] Houses(int count, int seed = 1)
    {
        var random = new Random(seed);
        double Offset() => random.Next(100_000) / 1e6;
        var endless = Enumerable.Range(0, int.MaxValue)
            .Select(_ => new Spot(Math.Round(10 + Offset(), 6), Math.Round(50 + Offset(), 6)));
        return [.. endless.Distinct().Take(count)];
    }

    /// <summary>Whether it lies on the island.</summary>
    public static bool IsOnIsland(Spot spot) => spot.Latitude > 50.12;

    /// <summary>The nearest point of a street.</summary>
    public static Spot OnRoad(Spot spot) => spot with { Longitude = Math.Min(spot.Longitude, Coast) };

    /// <summary>How far that is.</summary>
    public static double MetresToRoad(Spot spot) => (spot.Longitude - OnRoad(spot).Longitude) * MetresPerDegreeEast;

    /// <summary>The length of <see cref="Way"/>; null if there is none.</summary>
    public static double? Metres(Spot from, Spot to) => IsOnIsland(from) != IsOnIsland(to)
        ? null
        : Math.Round(MetresEast(from, to) + Math.Abs(MetresNorth(from, to)));

    /// <summary>The driving along <see cref="Way"/>, in whole seconds; null if there is none.</summary>
    public static double? Seconds(Spot from, Spot to)
    {
        var climb = Math.Max(0, MetresNorth(from, to)) * (Uphill - 1);
        return Metres(from, to) is { } metres ? Math.Round((metres + climb) / MetresPerSecond) : null;
    }

    /// <summary>First along a street, and then round one corner.</summary>
    public static Spot[] Way(Spot from, Spot to) =>
        [OnRoad(from), OnRoad(to) with { Latitude = from.Latitude }, OnRoad(to)];

    private static double MetresEast(Spot from, Spot to) =>
        Math.Abs(OnRoad(to).Longitude - OnRoad(from).Longitude) * MetresPerDegreeEast;

    private static double MetresNorth(Spot from, Spot to) => (to.Latitude - from.Latitude) * MetresPerDegreeNorth;
}
