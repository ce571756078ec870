using System.Numerics;
using Solver.Core.Cities;
using Solver.Core.Legs;
using Solver.Core.Orders.Estimates;

namespace Solver.Core.Orders.Proofs;

/// <summary>
/// Where all lights repeat together after a short time, a leg's least time is the least over one such cycle.
/// </summary>
internal static class PeriodicLegs
{
    private const int LongestCycle = 2 * Rules.MaxLightSeconds;

    /// <summary>The most crossings to flood in all: some seconds of work.</summary>
    private const long MostCrossings = 600_000_000;

    /// <summary>
    /// Measures each leg's least time, or carries on with that. False if the lights do not allow it cheaply.
    /// </summary>
    public static bool TryComplete(Trip trip, LegSurvey survey, LegTools tools)
    {
        if (Cycle(trip.City.Lights) is not { } cycle)
        {
            return false;
        }

        int[] Phases(int stop) =>
            [.. Enumerable.Range(0, cycle).Select(at => trip.TimeAt(stop, at) % cycle).Distinct()];
        var departures = Enumerable.Range(0, trip.Customers)
            .Select(Phases)
            .Append([trip.StartTime])
            .ToList();
        if (departures.Sum(times => (long)times.Length) * trip.City.Lights.Length > MostCrossings)
        {
            return false;
        }

        foreach (var (from, times) in departures.Index().Where(stop => survey.Horizons[stop.Index] == 0))
        {
            var least = Enumerable.Repeat(int.MaxValue, trip.Stops).ToArray();
            foreach (var time in times)
            {
                tools.Flood.Begin(trip.Cell(from), time);
                for (var to = 0; to < trip.Stops; to++)
                {
                    least[to] = Math.Min(least[to], trip.TimeAt(to, tools.Flood.ArrivalAt(trip.Cell(to))) - time);
                }

                tools.Budget.AddWork(tools.Flood.Work);
            }

            least.CopyTo(survey.Seconds, from * trip.Stops);
            survey.Horizons[from] = 1;
        }

        return survey.IsComplete = true;
    }

    private static int? Cycle(ReadOnlySpan<Light> lights)
    {
        var (cycle, checkedPeriod) = (1, 1);
        foreach (var light in lights)
        {
            if (light.Period != checkedPeriod && cycle % (checkedPeriod = light.Period) != 0)
            {
                cycle *= light.Period / (int)BigInteger.GreatestCommonDivisor(cycle, light.Period);
                if (cycle > LongestCycle)
                {
                    return null;
                }
            }
        }

        return cycle;
    }
}
