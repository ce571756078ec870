using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Solver.Core.Cities.Legs;

namespace Solver.Core.Cities.Model;

/// <summary>Bounds a tour by its number of streets, as if every light were the best that the city has.</summary>
/// <remarks>
/// A leg has at least as many streets as its Manhattan distance, and every street of a tour but the last is followed by
/// a crossing. None takes less than the quickest. If all lights share one period, none lets a robot start later in it
/// than the most lenient does. By FIFO, a walk past such ideal lights is never behind a real one of as many streets;
/// and where all lights are alike, it is that walk.
/// </remarks>
internal static class StreetCount
{
    public static LengthRelaxation Relax(GridTrip trip)
    {
        var lights = trip.City.Lights;
        var bits = MemoryMarshal.Cast<Light, uint>(lights);
        var areAlike = !bits.ContainsAnyExcept(bits[0]);
        var ideal = IdealOf(areAlike ? lights[..1] : lights);
        var lengths = new LegMatrix(trip.Stops, (from, to) =>
        {
            var one = trip.CrossingAt(trip.Cell(from));
            var other = trip.CrossingAt(trip.Cell(to));
            return (int)one.StreetsTo(other);
        });

        // Coloured like a chessboard, every street changes the colour, so all walks between two ends have one parity.
        return new(lengths, LengthStep: 2, streets => ideal.EndOf(trip.Departure, streets), areAlike);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static IdealLight IdealOf(ReadOnlySpan<Light> lights)
    {
        var cross = int.MaxValue;
        var period = lights[0].Period;
        var latestStart = 0;
        foreach (var light in lights)
        {
            cross = Math.Min(cross, light.Cross);
            latestStart = Math.Max(latestStart, light.Green - light.Cross);
            period = light.Period == period ? period : 1;
            if (cross == 1 && period == 1)
            {
                break;
            }
        }

        return new(cross, period, latestStart);
    }

    /// <summary>A light that is no slower than any in the city. With a period of 1 it is always green.</summary>
    private readonly record struct IdealLight(int Cross, int Period, int LatestStart)
    {
        /// <summary>When a walk of some streets ends, if it meets this light at every crossing.</summary>
        public int EndOf(int departure, int streets)
        {
            var time = departure + Rules.StreetSeconds;
            for (var street = 1; street < streets; street++)
            {
                var phase = time % Period;
                var wait = phase > LatestStart ? Period - phase : 0;
                time += wait + Cross + Rules.StreetSeconds;
            }

            return time;
        }
    }
}
