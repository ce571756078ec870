namespace Solver.Core.Cities;

/// <summary>
/// Drives a walk by the letter of the rules. It shares no arithmetic with the search, so that it can judge it.
/// </summary>
public static class Replay
{
    /// <summary>The first thing that makes a tour illegal, or null if it is legal and its time is true.</summary>
    public static TourFault? FindFault(City city, Tour tour)
    {
        var walk = tour.Crossings;
        if (walk.Count == 0)
        {
            return new TourFault("the tour has no crossings");
        }

        if (walk[0] != city.Depot)
        {
            return new TourFault($"the tour starts at {walk[0]}, not at the depot {city.Depot}", 0);
        }

        var unvisited = city.Customers.ToHashSet();
        for (var step = 1; step < walk.Count; step++)
        {
            if (!city.Contains(walk[step]))
            {
                return new TourFault($"step {step} leaves the {city.Rows}×{city.Columns} city for {walk[step]}", step);
            }

            if (walk[step - 1].StreetsTo(walk[step]) != 1)
            {
                return new TourFault($"step {step}, from {walk[step - 1]} to {walk[step]}, is not one street", step);
            }

            unvisited.Remove(walk[step]);
        }

        if (walk[^1] != city.Depot)
        {
            return new TourFault($"the tour ends at {walk[^1]}, not at the depot {city.Depot}", walk.Count - 1);
        }

        if (unvisited.Count > 0)
        {
            var missed = string.Join(", ", city.Customers.Where(unvisited.Contains));
            return new TourFault($"the tour misses {unvisited.Count} of {city.Customers.Count} customers: {missed}");
        }

        var trueTime = Visits(city, walk).Last().Arrival;
        return trueTime == tour.Time ? null : new TourFault($"the tour claims {tour.Time} s but takes {trueTime} s");
    }

    /// <summary>Arrival, wait and departure at each crossing of a walk along the city's streets.</summary>
    /// <param name="city">The city.</param>
    /// <param name="walk">Crossings inside the city, each a neighbour of the one before.</param>
    /// <param name="start">When the robot leaves the first crossing.</param>
    public static IEnumerable<Visit> Visits(City city, IReadOnlyList<Crossing> walk, long start = 0)
    {
        var arrival = start;
        for (var step = 0; step < walk.Count; step++)
        {
            var visit = new Visit(walk[step], arrival, 0, arrival);
            if (step > 0 && step < walk.Count - 1)
            {
                var light = city[walk[step]];
                var phase = (int)(arrival % light.Period);
                var wait = phase + light.Cross <= light.Green ? 0 : light.Period - phase;
                visit = visit with { Wait = wait, Departure = arrival + wait + light.Cross };
            }

            yield return visit;
            arrival = visit.Departure + Rules.StreetSeconds;
        }
    }
}
