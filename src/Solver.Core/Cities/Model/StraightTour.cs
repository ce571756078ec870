using Solver.Core.Cities.Legs;

namespace Solver.Core.Cities.Model;

/// <summary>A legal tour that takes no search: to the nearest waiting customer each time, without a detour.</summary>
internal static class StraightTour
{
    public static Tour Through(GridTrip trip)
    {
        Crossing PlaceOf(int stop) => trip.CrossingAt(trip.Cell(stop));
        var walk = new List<Crossing> { PlaceOf(trip.Origin) };
        var time = trip.Departure;
        var waiting = trip.AllCustomers;
        while (waiting != 0)
        {
            var nearest = waiting.Members().MinBy(stop => walk[^1].StreetsTo(PlaceOf(stop)));
            time = trip.TimeAt(nearest, Extend(trip.City, walk, time, PlaceOf(nearest)));
            waiting ^= StopSet.Of(nearest);
        }

        return new Tour(Extend(trip.City, walk, time, PlaceOf(trip.Home)), walk);
    }

    /// <summary>Walks on to a target, each time by the crossing ahead that can be left sooner.</summary>
    /// <returns>The arrival at the target.</returns>
    private static int Extend(City city, List<Crossing> walk, int departure, Crossing target)
    {
        var time = departure;
        while (walk[^1] != target)
        {
            var at = walk[^1];
            var arrival = time + Rules.StreetSeconds;
            var byRow = new Crossing(at.X + Math.Sign(target.X - at.X), at.Y);
            var byColumn = new Crossing(at.X, at.Y + Math.Sign(target.Y - at.Y));
            var leaveByRow = byRow == at ? int.MaxValue : city[byRow].Leave(arrival);
            var leaveByColumn = byColumn == at ? int.MaxValue : city[byColumn].Leave(arrival);
            walk.Add(leaveByRow <= leaveByColumn ? byRow : byColumn);
            time = walk[^1] == target ? arrival : Math.Min(leaveByRow, leaveByColumn);
        }

        return time;
    }
}
