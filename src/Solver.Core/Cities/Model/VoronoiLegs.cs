using System.Runtime.CompilerServices;
using Solver.Core.Cities.Legs;
using Solver.Core.Cities.Paths;
using static Solver.Core.Cities.GridParameters;

namespace Solver.Core.Cities.Model;

/// <summary>Estimates all legs by one search from all stops at once, which visits each crossing once.</summary>
/// <remarks>
/// Each crossing falls to the Voronoi region of the stop that reaches it first, or nearly so. Where two regions touch,
/// the two times add up to a leg (Mehlhorn, 1988); the other legs are chains of those. It sees mazes and waits, and
/// errs upwards on long legs.
/// </remarks>
internal static class VoronoiLegs
{
    public const int Unknown = int.MaxValue / 2;

    public static (LegMatrix Legs, Pace? Pace) Estimate(GridTrip trip, PathTools tools)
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
        var pace = GeometricFit.TrySmooth(trip, travels);
        ShortestChains.Shorten(travels, via => trip.City.Lights[trip.Cell(via)].MeanSeconds);

        int SourceOf(int stop) => Math.Min(stop, sources - 1);
        int SecondsAt(int stop) => trip.LightAt(stop)?.MeanSeconds ?? 0;
        var legs = new LegMatrix(trip.Stops, (from, to) => travels[SourceOf(from), SourceOf(to)] + SecondsAt(to));
        return (legs, pace);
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
            // This skips ahead to the next street whose two ends have different owners.
            cell += owners[cell..].CommonPrefixLength(owners[(cell + offset)..]);
            var next = cell + offset;

            // No street joins the end of one row to the beginning of the next.
            if (next < owners.Length && (offset == city.Columns || next % city.Columns != 0))
            {
                var one = owners[cell];
                var other = owners[next];
                var fromOne = search.LeaveAt(cell) - Sampling.Departure;
                var fromOther = search.LeaveAt(next) - Sampling.Departure;
                var shortest = Math.Min(travels[one, other], fromOne + Rules.StreetSeconds + fromOther);
                travels[one, other] = shortest;
                travels[other, one] = shortest;
            }
        }
    }
}
