using Solver.Core.Cities.Paths;
using static Solver.Core.Cities.GridParameters;

namespace Solver.Core.Cities.Model;

/// <summary>Improves sampled travel times by the stops' places, in a city where those explain them.</summary>
/// <remarks>
/// Among lights that are drawn alike everywhere, a leg is nearly a fixed blend of its Manhattan and its Euclidean
/// distance. The blend, fitted by least squares, then tells the legs that were not sampled, and takes some of the
/// chance out of those that were. In a maze it does not fit, and is not used.
/// </remarks>
internal static class GeometricFit
{
    /// <param name="trip">The trip.</param>
    /// <param name="travels">Symmetric; each is a sampled walk's seconds, or <see cref="VoronoiLegs.Unknown"/>.</param>
    /// <returns>The pace that fits; null if there is none, and nothing was changed.</returns>
    public static Pace? TrySmooth(GridTrip trip, int[,] travels)
    {
        var stops = travels.GetLength(0);
        var samples = SpanningTree(travels).ConvertAll(
            leg => new Sample(DistancesOf(trip, leg.One, leg.Other), travels[leg.One, leg.Other]));
        if (samples.Count < Rough.FewestSamples)
        {
            return null;
        }

        // A grid search keeps the blend between the two pure distances. A free fit on a few long legs could leave them.
        var blends = Enumerable.Range(0, Rough.Blends + 1).Select(step => (double)step / Rough.Blends);
        var (squaredError, blend, pace) = blends.Min(blend => Fit(samples, blend));
        var relativeError = Math.Sqrt(squaredError / samples.Sum(leg => leg.Travel * leg.Travel));
        if (relativeError > Rough.MostError)
        {
            return null;
        }

        // Each leg becomes its fitted time, plus a share of what its sample exceeds that by, up to a cap.
        var mostExcess = Rough.OutlierDeviations * Math.Sqrt(squaredError / samples.Count);
        for (var one = 0; one < stops; one++)
        {
            for (var other = 0; other < one; other++)
            {
                var fitted = pace * DistancesOf(trip, one, other).Blend(blend);
                var excess = Math.Min(travels[one, other] - fitted, mostExcess);
                var smoothed = (int)(fitted + (Rough.SampleShare * excess));
                travels[one, other] = smoothed;
                travels[other, one] = smoothed;
            }
        }

        return new Pace(pace, blend, relativeError);
    }

    /// <summary>
    /// Least squares through the origin: the seconds per street that best fit one blend of distances.
    /// </summary>
    private static (double SquaredError, double Blend, double Pace) Fit(List<Sample> samples, double blend)
    {
        double DistanceOf(Sample leg) => leg.Distances.Blend(blend);
        var pace = samples.Sum(leg => DistanceOf(leg) * leg.Travel) / samples.Sum(leg => Math.Pow(DistanceOf(leg), 2));
        var squaredError = samples.Sum(leg => Math.Pow(leg.Travel - (pace * DistanceOf(leg)), 2));
        return (squaredError, blend, pace);
    }

    /// <summary>
    /// The legs of the minimum spanning tree, by Prim's algorithm. The Voronoi regions of such a leg's two stops touch
    /// on its fastest walk, so its sample is no overestimate.
    /// </summary>
    private static List<(int One, int Other)> SpanningTree(int[,] travels)
    {
        // For each stop outside the tree: its shortest leg from a stop inside.
        var outside = Enumerable.Range(1, travels.GetLength(0) - 1).Select(stop => (One: 0, Other: stop)).ToList();
        var tree = new List<(int One, int Other)>();
        while (outside.Count > 0)
        {
            var nearest = outside.MinBy(leg => travels[leg.One, leg.Other]);
            tree.Add(nearest);
            outside.Remove(nearest);
            outside = outside.ConvertAll(leg =>
                travels[nearest.Other, leg.Other] < travels[leg.One, leg.Other] ? (nearest.Other, leg.Other) : leg);
        }

        return tree;
    }

    private static Distances DistancesOf(GridTrip trip, int from, int to)
    {
        var one = trip.CrossingAt(trip.Cell(from));
        var other = trip.CrossingAt(trip.Cell(to));
        return new(Rows: Math.Abs(one.X - other.X), Columns: Math.Abs(one.Y - other.Y));
    }

    private readonly record struct Sample(Distances Distances, double Travel);

    private readonly record struct Distances(int Rows, int Columns)
    {
        public double Blend(double euclideanShare) => Pace.Distance(Rows, Columns, euclideanShare);
    }
}
