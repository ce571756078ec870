using Solver.Core.Cities;
using Solver.Core.Legs;
using Solver.Core.Orders;
using Solver.Core.Orders.Beams;
using Solver.Core.Orders.Estimates;

namespace Solver.Core.Passes.Strategies;

/// <summary>The first tour and the first bound, from the stops' places alone.</summary>
internal static class Opening
{
    private const int Width = 200;

    public static Finding Run(Trip trip, SearchTools tools)
    {
        if (trip.City.Rows == 1 || trip.City.Columns == 1)
        {
            return OnOneStreet(trip, tools);
        }

        // Every street is followed by a crossing, except the last.
        var crossing = QuickestCrossing(trip.City);
        var least = Between(trip, (rows, columns) => (rows + columns) * (Rules.StreetSeconds + crossing));
        var bound = trip.StartTime + (int)new HeldKarp(least, Stretch.Whole(trip)).Bound - crossing;
        return new Finding(tools.Drive(ShortOrder(trip, tools.Beam).Customers)) { LowerBound = bound };
    }

    /// <summary>Whether an order is not much longer on the map than a good one, and so is quick to drive.</summary>
    public static bool IsReasonable(Trip trip, byte[] order, Beam beam)
    {
        var distances = Distances(trip);
        int[] stops = [trip.Start, .. order, trip.Home];
        var length = stops.Zip(stops.Skip(1)).Sum(leg => distances[leg.First, leg.Second]);
        return length <= 1.5 * ShortOrder(trip, beam).Time;
    }

    private static int QuickestCrossing(City city)
    {
        var quickest = Rules.MaxLightSeconds;
        for (var cell = 0; cell < city.Lights.Length && quickest > 1; cell++)
        {
            quickest = Math.Min(quickest, city.Lights[cell].Cross);
        }

        return quickest;
    }

    private static TimedOrder ShortOrder(Trip trip, Beam beam)
    {
        var (whole, distances) = (Stretch.Whole(trip) with { Time = 0 }, Distances(trip));
        return beam.Run(whole, distances, new TreeEstimate(new HeldKarp(distances, whole)), Width)!;
    }

    /// <summary>Among varied lights a diagonal is cheaper than its streets suggest, as it offers more choice.</summary>
    private static LegMatrix Distances(Trip trip) =>
        Between(trip, (rows, columns) => (int)(10 * (rows + columns + double.Hypot(rows, columns))));

    /// <summary>
    /// Any tour passes the two outermost customers, so the best tour of those alone is a lower bound; and on one street
    /// it passes all the others too.
    /// </summary>
    private static Finding OnOneStreet(Trip trip, SearchTools tools)
    {
        var alongStreet = Enumerable.Range(0, trip.Customers).OrderBy(trip.Cell).Select(stop => (byte)stop).ToList();
        var (first, last) = (alongStreet[0], alongStreet[^1]);
        Tour[] tours = first == last
            ? [tools.Drive([first])]
            : [tools.Drive([first, last]), tools.Drive([last, first])];
        var best = tours.MinBy(tour => tour.Time)!;
        return new Finding(best) { LowerBound = (int)best.Time };
    }

    private static LegMatrix Between(Trip trip, Func<int, int, int> ofRowsAndColumns) => new(trip.Stops, (from, to) =>
    {
        var (one, other) = (trip.CrossingAt(trip.Cell(from)), trip.CrossingAt(trip.Cell(to)));
        return ofRowsAndColumns(Math.Abs(one.X - other.X), Math.Abs(one.Y - other.Y));
    });
}
