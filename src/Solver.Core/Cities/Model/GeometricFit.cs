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
    public static void TrySmooth(GridTrip trip, int[,] travels)
    {
        var stops = travels.GetLength(0);
        var samples = SpanningTree(travels).ConvertAll(
            leg => (Distances: DistancesOf(trip, leg.One, leg.Other), Travel: (double)travels[leg.One, leg.Other]));
        if (samples.Count < Rough.FewestSamples)
        {
            return;
        }

        // The share of the blend is held between the two pure distances, which a few long legs could not settle.
        var (error, blend, pace) = Enumerable.Range(0, Rough.Blends + 1).Min(step =>
        {
            var blend = (double)step / Rough.Blends;
            var pace = samples.Sum(leg => leg.Distances.Blend(blend) * leg.Travel)
                / samples.Sum(leg => Math.Pow(leg.Distances.Blend(blend), 2));
            return (samples.Sum(leg => Math.Pow(leg.Travel - (pace * leg.Distances.Blend(blend)), 2)), blend, pace);
        });
        if (Math.Sqrt(error / samples.Sum(leg => leg.Travel * leg.Travel)) > Rough.MostError)
        {
            return;
        }

        var outlier = Rough.OutlierDeviations * Math.Sqrt(error / samples.Count);
        for (var one = 0; one < stops; one++)
        {
            for (var other = 0; other < one; other++)
            {
                var fitted = pace * DistancesOf(trip, one, other).Blend(blend);
                var excess = Math.Min(travels[one, other] - fitted, outlier);
                travels[one, other] = travels[other, one] = (int)(fitted + (Rough.SampleShare * excess));
            }
        }
    }

    /// <summary>Prim's algorithm. On these legs the two regions touch on the fastest walk, so they are true.</summary>
    private static List<(int One, int Other)> SpanningTree(int[,] travels)
    {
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
        var rows = Math.Abs(one.X - other.X);
        var columns = Math.Abs(one.Y - other.Y);
        return new(rows + columns, double.Hypot(rows, columns));
    }

    private readonly record struct Distances(double Manhattan, double Euclidean)
    {
        public double Blend(double euclideanShare) => double.Lerp(Manhattan, Euclidean, euclideanShare);
    }
}
