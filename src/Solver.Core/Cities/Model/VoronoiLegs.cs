using System.Runtime.CompilerServices;
using Solver.Core.Cities.Legs;
using Solver.Core.Cities.Paths;
using static Solver.Core.Cities.GridParameters;

namespace Solver.Core.Cities.Model;

/// <summary>Estimates all legs by one search from all stops at once, which visits each crossing once.</summary>
/// <remarks>
/// Each crossing falls to the stop that reaches it first, or nearly so. Where two such regions touch, the two times add
/// up to a leg (Mehlhorn, 1988); the other legs are chains of those. It sees mazes and waits, and errs upwards on long
/// legs.
/// </remarks>
internal static class VoronoiLegs
{
    public const int Unknown = int.MaxValue / 2;

    public static LegMatrix Estimate(GridTrip trip, PathTools tools)
    {
        // A closed trip's two ends are one crossing, whose region is the origin's.
        var sources = trip.IsClosed ? trip.Stops - 1 : trip.Stops;
        var owners = GC.AllocateUninitializedArray<byte>(trip.City.Lights.Length);
        tools.Dijkstra.Partition(trip.CellsOf((1UL << sources) - 1), Sampling.Departure, Rough.Lead, owners);
        tools.Budget.AddWork(tools.Dijkstra.Work);

        var travels = new int[sources, sources];
        foreach (var (one, other) in Pairs(sources))
        {
            travels[one, other] = one == other ? 0 : Unknown;
        }

        MeasureBorders(trip.City, owners, tools.Dijkstra, travels, offset: 1);
        MeasureBorders(trip.City, owners, tools.Dijkstra, travels, offset: trip.City.Columns);
        GeometricFit.TrySmooth(trip, travels);
        for (var via = 0; via < sources; via++)
        {
            foreach (var (one, other) in Pairs(sources))
            {
                var chain =
                    (long)travels[one, via] + trip.City.Lights[trip.Cell(via)].MeanSeconds + travels[via, other];
                travels[one, other] = (int)Math.Min(travels[one, other], chain);
            }
        }

        return new LegMatrix(trip.Stops, (from, to) =>
            travels[Math.Min(from, sources - 1), Math.Min(to, sources - 1)] + (trip.LightAt(to)?.MeanSeconds ?? 0));
    }

    private static IEnumerable<(int, int)> Pairs(int count) =>
        Enumerable.Range(0, count * count).Select(pair => Math.DivRem(pair, count));

    /// <summary>Looks at every street between a cell and the one that lies <paramref name="offset"/> further.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void MeasureBorders(
        City city, ReadOnlySpan<byte> owners, Dijkstra search, int[,] travels, int offset)
    {
        for (var cell = 0; cell + offset < owners.Length; cell++)
        {
            cell += owners[cell..].CommonPrefixLength(owners[(cell + offset)..]);
            var next = cell + offset;
            if (next < owners.Length && (offset == city.Columns || next % city.Columns != 0))
            {
                var one = owners[cell];
                var other = owners[next];
                var travel =
                    search.LeaveAt(cell) + Rules.StreetSeconds + search.LeaveAt(next) - (2 * Sampling.Departure);
                travels[one, other] = travels[other, one] = Math.Min(travels[one, other], travel);
            }
        }
    }
}
