using System.Runtime.CompilerServices;
using Solver.Core.MultiStart;

namespace Solver.Core.Rounds.Exact;

/// <summary>The assignment relaxation: each stop is left once and entered once, in any number of cycles.</summary>
/// <remarks>
/// It is kept as dual values with Leaving[from] + Entering[to] ≤ leg, for every leg. So any path takes at least the sum
/// of the values of the stops that it leaves and enters, which bounds the rest of every partial tour.
/// </remarks>
internal sealed class AssignmentBound
{
    private readonly int _home;

    /// <summary>The Hungarian method, by shortest augmenting paths.</summary>
    /// <param name="legs">By stop and stop.</param>
    /// <param name="customers">Those that must be visited.</param>
    /// <param name="trip">The two ends.</param>
    public AssignmentBound(int[][] legs, int[] customers, Trip trip)
    {
        _home = trip.Home;
        Leaving = new long[trip.Stops];
        Entering = new long[trip.Stops];
        int[] sources = [.. customers, trip.Origin], targets = [.. customers, trip.Home];
        var sourceOf = Enumerable.Repeat(-1, trip.Stops).ToArray();
        foreach (var source in sources)
        {
            Augment(legs, source, targets, sourceOf);
        }

        Total = sources.Sum(stop => Leaving[stop]) + targets.Sum(stop => Entering[stop]);
    }

    public long[] Leaving { get; }

    public long[] Entering { get; }

    /// <summary>The bound on a whole order.</summary>
    public long Total { get; }

    /// <summary>The bound on entering and leaving each of some customers, and entering home.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long RestOf(ReadOnlySpan<byte> customers)
    {
        var rest = Entering[_home];
        foreach (var customer in customers)
        {
            rest += Leaving[customer] + Entering[customer];
        }

        return rest;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Augment(int[][] legs, int source, int[] targets, int[] sourceOf)
    {
        var distances = new long[sourceOf.Length];
        var before = new int[sourceOf.Length];
        var isSettled = new bool[sourceOf.Length];
        Array.Fill(distances, long.MaxValue);
        var last = -1;
        var reached = 0L;
        for (var from = source; from >= 0; from = sourceOf[last])
        {
            var nearest = -1;
            foreach (var to in targets)
            {
                if (!isSettled[to])
                {
                    var distance = reached + legs[from][to] - Leaving[from] - Entering[to];
                    (distances[to], before[to]) =
                        distance < distances[to] ? (distance, last) : (distances[to], before[to]);
                    nearest = nearest < 0 || distances[to] < distances[nearest] ? to : nearest;
                }
            }

            last = nearest;
            reached = distances[nearest];
            isSettled[nearest] = true;
        }

        Leaving[source] += reached;
        foreach (var to in targets)
        {
            if (isSettled[to] && to != last)
            {
                Leaving[sourceOf[to]] += reached - distances[to];
                Entering[to] -= reached - distances[to];
            }
        }

        for (; last >= 0; last = before[last])
        {
            sourceOf[last] = before[last] < 0 ? source : sourceOf[before[last]];
        }
    }
}
