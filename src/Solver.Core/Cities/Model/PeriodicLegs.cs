using System.Numerics;
using Solver.Core.Cities.Legs;
using Solver.Core.Cities.Paths;
using Solver.Core.Problems;
using static Solver.Core.Cities.GridParameters;

namespace Solver.Core.Cities.Model;

/// <summary>
/// Where all lights repeat together after a short time, a leg's least time is the least over one such cycle.
/// </summary>
/// <remarks>
/// Departures a whole cycle apart meet the same phases everywhere, so their legs are equal. A customer can be left only
/// at the phases that its light lets through, and the origin only at the trip's departure; all of those are tried.
/// </remarks>
internal static class PeriodicLegs
{
    /// <summary>
    /// Measures a share of the legs' least times, or carries on with that. False if the lights do not allow it cheaply.
    /// </summary>
    public static bool TryRun(GridTrip trip, LegSurvey survey, PathTools tools, WorkShare share)
    {
        if (Cycle(trip.City.Lights) is not { } cycle)
        {
            return false;
        }

        // By stop: the departures to try. The origin follows the customers, and home is never left.
        var phasesOfCustomers = Enumerable.Range(0, trip.Customers).Select(stop => PhasesOf(trip, stop, cycle));
        int[][] departures = [.. phasesOfCustomers, [trip.Departure]];
        var searches = departures.Sum(times => (long)times.Length);
        if (searches * trip.City.Lights.Length > Survey.MostPeriodicCrossings)
        {
            return false;
        }

        List<int> Unexplored() => [.. Enumerable.Range(0, departures.Length).Where(stop => !survey.IsExplored[stop])];
        foreach (var from in share.Choose(Unexplored(), stop => stop, fewest: 1, out _))
        {
            var least = LeastLegsFrom(trip, from, departures[from], tools);
            least.CopyTo(survey.Seconds, from * trip.Stops);
            survey.IsExplored[from] = true;
        }

        survey.IsComplete = Unexplored() is [];
        return true;
    }

    /// <summary>The seconds of a cycle at which a customer's light lets a robot leave.</summary>
    private static int[] PhasesOf(GridTrip trip, int stop, int cycle) =>
        [.. Enumerable.Range(0, cycle).Select(arrival => trip.TimeAt(stop, arrival) % cycle).Distinct()];

    /// <summary>By stop: the least seconds of the leg to it over some departures.</summary>
    private static int[] LeastLegsFrom(GridTrip trip, int from, int[] departures, PathTools tools)
    {
        var least = new int[trip.Stops];
        Array.Fill(least, int.MaxValue);
        foreach (var departure in departures)
        {
            tools.Dijkstra.Begin(trip.Cell(from), departure);
            for (var to = 0; to < trip.Stops; to++)
            {
                var arrival = tools.Dijkstra.ArrivalAt(trip.Cell(to));
                var seconds = trip.TimeAt(to, arrival) - departure;
                least[to] = Math.Min(least[to], seconds);
            }

            tools.Budget.AddWork(tools.Dijkstra.Work);
        }

        return least;
    }

    /// <summary>The least common multiple of the lights' periods, or null if that is too long.</summary>
    private static int? Cycle(ReadOnlySpan<Light> lights)
    {
        var cycle = 1;
        var lastPeriod = 1;
        foreach (var light in lights)
        {
            // A run of lights with one period costs only one division.
            if (light.Period == lastPeriod)
            {
                continue;
            }

            lastPeriod = light.Period;
            if (cycle % light.Period != 0)
            {
                cycle *= light.Period / (int)BigInteger.GreatestCommonDivisor(cycle, light.Period);
                if (cycle > Survey.LongestCycle)
                {
                    return null;
                }
            }
        }

        return cycle;
    }
}
