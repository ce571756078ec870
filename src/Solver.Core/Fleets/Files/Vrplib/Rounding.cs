using Solver.Core.Routing;

namespace Solver.Core.Fleets.Files.Vrplib;

/// <summary>How an <see cref="Instance"/> becomes whole numbers. Published costs hold only under their own.</summary>
/// <param name="Decimals">How many are kept.</param>
/// <param name="Truncates">Whether a distance loses the rest, and is not rounded to the nearest.</param>
internal sealed record Rounding(int Decimals, bool Truncates = false)
{
    private const int FinestDecimals = 3;

    /// <summary>That of TSPLIB and CVRPLIB.</summary>
    private static readonly Rounding NearestWhole = new(0);

    /// <summary>That of the DIMACS challenge, for the instances of Solomon and of Gehring and Homberger.</summary>
    private static readonly Rounding Dimacs = new(1, Truncates: true);

    private readonly double _scale = Math.Pow(10, Decimals);

    /// <summary>The convention under which the field publishes the costs of such an instance.</summary>
    public static Rounding For(Instance instance, bool vehiclesDiffer)
    {
        var (nodes, vehicles, distances) = instance;
        var windowEnds = nodes.SelectMany(node => node.Window is var (ready, due) ? new[] { ready, due } : []).ToList();
        var limits = vehicles.SelectMany(vehicle => new[] { vehicle.MaxDuration ?? 0, vehicle.MaxDistance ?? 0 });
        var isWhole = distances.HasWholeNumbers
            && windowEnds.Concat(limits).All(double.IsInteger)
            && nodes.All(node => double.IsInteger(node.Service))
            && vehicles.All(vehicle => double.IsInteger(vehicle.FixedCost));
        var isClassic = !vehiclesDiffer && nodes.All(node => node.DeliveryNode is null);
        if (isWhole && (distances.AreExplicit || isClassic))
        {
            return distances.AreExplicit || windowEnds is [] ? NearestWhole : Dimacs;
        }

        // All others are published unrounded. They get as many decimals as the limits of a fleet leave room for.
        var longest = Math.Max(distances.Longest, nodes.Max(node => node.Service));
        var latestOpening = nodes.Max(node => node.Window?.Ready ?? 0);
        var dearest = vehicles.Max(vehicle => vehicle.FixedCost);
        return Enumerable.Range(0, FinestDecimals + 1)
            .Select(decimals => new Rounding(decimals))
            .LastOrDefault(
                rounding => rounding.Scaled(longest) <= RoutingLimits.MostSeconds
                    && rounding.Scaled(latestOpening) <= RoutingLimits.LatestOpening
                    && rounding.Scaled(dearest) <= RoutingLimits.MostPrice,
                NearestWhole);
    }

    /// <summary>A time or a price, to the nearest unit.</summary>
    public long Scaled(double value) => (long)((value * _scale) + 0.5);

    public long OfLeg(double distance) => Truncates ? (long)(distance * _scale) : Scaled(distance);
}
