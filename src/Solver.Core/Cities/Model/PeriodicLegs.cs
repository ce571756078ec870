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

        int[] Phases(int stop) =>
            [.. Enumerable.Range(0, cycle).Select(at => trip.TimeAt(stop, at) % cycle).Distinct()];
        var departures = Enumerable.Range(0, trip.Customers)
            .Select(Phases)
            .Append([trip.Departure])
            .ToList();
        if (departures.Sum(times => (long)times.Length) * trip.City.Lights.Length > Survey.MostPeriodicCrossings)
        {
            return false;
        }

        List<(int Index, int[] Times)> Open() => [.. departures.Index().Where(stop => !survey.IsExplored[stop.Index])];
        foreach (var (from, times) in share.Choose(Open(), stop => stop.Index, fewest: 1, out _))
        {
            var least = Enumerable.Repeat(int.MaxValue, trip.Stops).ToArray();
            foreach (var time in times)
            {
                tools.Dijkstra.Begin(trip.Cell(from), time);
                for (var to = 0; to < trip.Stops; to++)
                {
                    least[to] = Math.Min(least[to], trip.TimeAt(to, tools.Dijkstra.ArrivalAt(trip.Cell(to))) - time);
                }

                tools.Budget.AddWork(tools.Dijkstra.Work);
            }

            least.CopyTo(survey.Seconds, from * trip.Stops);
            survey.IsExplored[from] = true;
        }

        survey.IsComplete = Open() is [];
        return true;
    }

    private static int? Cycle(ReadOnlySpan<Light> lights)
    {
        var cycle = 1;
        var checkedPeriod = 1;
        foreach (var light in lights)
        {
            if (light.Period != checkedPeriod && cycle % (checkedPeriod = light.Period) != 0)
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
