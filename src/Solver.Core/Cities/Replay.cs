using Solver.Core.Messages;

namespace Solver.Core.Cities;

/// <summary>
/// Drives a walk by the letter of the rules. It shares no arithmetic with the search, so that it can judge it.
/// </summary>
public static class Replay
{
    /// <summary>The first thing that makes a tour illegal, or null if it is legal and its time is true.</summary>
    public static TourFault? FindFault(City city, Tour tour) =>
        FindCause(city, tour) is var (cause, step) ? new TourFault(cause.Text, step) : null;

    /// <summary>The parts of <see cref="FindFault"/>'s result, with the reason as a message.</summary>
    internal static (Message Cause, int? Step)? FindCause(City city, Tour tour)
    {
        var walk = tour.Crossings;
        if (walk.Count == 0)
        {
            return (new Message("tour.empty", "the tour has no crossings"), null);
        }

        if (walk[0] != city.Depot)
        {
            return (new Message("tour.wrongStart", $"the tour starts at {walk[0]}, not at the depot {city.Depot}"), 0);
        }

        var unvisited = city.Customers.ToHashSet();
        for (var step = 1; step < walk.Count; step++)
        {
            if (FindBadStep(city, step, walk[step - 1], walk[step]) is { } badStep)
            {
                return (badStep, step);
            }

            unvisited.Remove(walk[step]);
        }

        if (walk[^1] != city.Depot)
        {
            var wrongEnd = new Message("tour.wrongEnd", $"the tour ends at {walk[^1]}, not at the depot {city.Depot}");
            return (wrongEnd, walk.Count - 1);
        }

        if (unvisited.Count > 0)
        {
            var missed = string.Join(", ", city.Customers.Where(unvisited.Contains));
            var misses = new Message(
                "tour.missesCustomers",
                $"the tour misses {unvisited.Count} of {city.Customers.Count} customers: {missed}");
            return (misses, null);
        }

        var trueTime = Visits(city, walk).Last().Arrival;
        return trueTime == tour.Time
            ? null
            : (new Message("tour.wrongTime", $"the tour claims {tour.Time} s but takes {trueTime} s"), null);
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

    private static Message? FindBadStep(City city, int step, Crossing from, Crossing to)
    {
        if (!city.Contains(to))
        {
            return new Message("tour.leavesCity", $"step {step} leaves the {city.Rows}×{city.Columns} city for {to}");
        }

        return from.StreetsTo(to) == 1
            ? null
            : new Message("tour.jumps", $"step {step}, from {from} to {to}, is not one street");
    }
}
