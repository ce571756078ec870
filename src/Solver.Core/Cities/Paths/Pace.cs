namespace Solver.Core.Cities.Paths;

/// <summary>How long a fastest walk takes for its distance, in a city where that is much the same everywhere.</summary>
/// <param name="SecondsPerStreet">For a walk along one row or column.</param>
/// <param name="EuclideanShare">A distance is this share of the Euclidean one, and the rest of the Manhattan.</param>
/// <param name="Error">The share by which sampled legs typically differ from that.</param>
internal readonly record struct Pace(double SecondsPerStreet, double EuclideanShare, double Error)
{
    /// <summary>The seconds to cover some rows and columns, neither of which is negative.</summary>
    public double SecondsFor(int rows, int columns) => SecondsPerStreet * Distance(rows, columns, EuclideanShare);

    /// <summary>The same distance in streets, for any <see cref="EuclideanShare"/>.</summary>
    public static double Distance(int rows, int columns, double euclideanShare)
    {
        var euclidean = Math.Sqrt((rows * rows) + (columns * columns));
        return (euclideanShare * euclidean) + ((1 - euclideanShare) * (rows + columns));
    }
}
