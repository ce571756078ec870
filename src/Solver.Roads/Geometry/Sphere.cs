using Solver.Core.Rounds;

namespace Solver.Roads.Geometry;

/// <summary>Distances on the globe.</summary>
public static class Sphere
{
    private const double EarthRadiusMetres = 6_371_000;

    /// <summary>The great-circle distance, by the haversine formula.</summary>
    public static double Metres(Coordinates from, Coordinates to)
    {
        static double Haversine(double degrees) => Math.Pow(Math.Sin(double.DegreesToRadians(degrees) / 2), 2);
        static double Cos(double degrees) => Math.Cos(double.DegreesToRadians(degrees));
        var haversine = Haversine(to.Latitude - from.Latitude)
            + (Cos(from.Latitude) * Cos(to.Latitude) * Haversine(to.Longitude - from.Longitude));
        return 2 * EarthRadiusMetres * Math.Asin(Math.Sqrt(Math.Clamp(haversine, 0, 1)));
    }

    /// <summary>Whether both numbers are within their ranges.</summary>
    public static bool Holds(Coordinates at) => Math.Abs(at.Longitude) <= 180 && Math.Abs(at.Latitude) <= 90;

    /// <summary>To a millionth of a degree, or about 10 cm. Routers tell no finer difference.</summary>
    public static Coordinates Rounded(Coordinates at) => new(Math.Round(at.Longitude, 6), Math.Round(at.Latitude, 6));

    /// <summary>The medians of some points' coordinates, which a few wrong points do not move.</summary>
    public static Coordinates MiddleOf(IReadOnlyCollection<Coordinates> points)
    {
        double MedianOf(Func<Coordinates, double> degrees) =>
            points.Select(degrees).Order().ElementAt((points.Count - 1) / 2);

        return new(MedianOf(at => at.Longitude), MedianOf(at => at.Latitude));
    }

    /// <summary>A point's place on the Z-order curve. Points that are near on it are mostly near on the map.</summary>
    internal static ulong ZOrderOf(Coordinates at)
    {
        var east = (ulong)((at.Longitude + 180) * 1e6);
        var north = (ulong)((at.Latitude + 90) * 1e6);
        var order = 0UL;
        for (var bit = 28; bit >= 0; bit--)
        {
            order = (order << 2) | (((east >> bit) & 1) << 1) | ((north >> bit) & 1);
        }

        return order;
    }
}
