using System.Runtime.CompilerServices;
using Solver.Core.MultiStart;

namespace Solver.Core.Rounds.Exact;

/// <summary>
/// The assignment relaxation of the travelling salesman problem: each stop is left once and entered once, and subtours
/// are allowed. It is solved by the Hungarian method, in its form with shortest augmenting paths.
/// </summary>
/// <remarks>
/// Only the dual solution is kept. It satisfies Leaving[from] + Entering[to] ≤ legs[from][to] for every leg. So a path
/// takes at least the sum of the dual values of the stops that it leaves and enters, which bounds the rest of every
/// partial tour.
/// </remarks>
internal sealed class AssignmentBound
{
    private const int NoStop = -1;

    private readonly int _home;

    /// <param name="legs">
    /// The least seconds of each leg, by the stop that it leaves and the stop that it enters.
    /// </param>
    /// <param name="customers">The customers that must be visited.</param>
    /// <param name="trip">Gives the origin, which is only left, and home, which is only entered.</param>
    public AssignmentBound(int[][] legs, int[] customers, Trip trip)
    {
        _home = trip.Home;
        Leaving = new long[trip.Stops];
        Entering = new long[trip.Stops];
        int[] sources = [.. customers, trip.Origin];
        int[] targets = [.. customers, trip.Home];

        // The assignment so far: by target, the source whose leg enters it.
        var sourceOf = new int[trip.Stops];
        Array.Fill(sourceOf, NoStop);
        foreach (var source in sources)
        {
            var paths = FindAugmentingPath(legs, source, targets, sourceOf);
            UpdateDuals(paths, source, targets, sourceOf);
            Augment(paths, source, sourceOf);
        }

        Total = sources.Sum(stop => Leaving[stop]) + targets.Sum(stop => Entering[stop]);
    }

    /// <summary>By stop: the dual value of leaving it, in seconds.</summary>
    public long[] Leaving { get; }

    /// <summary>By stop: the dual value of entering it, in seconds.</summary>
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

    /// <summary>
    /// Assigns each target on the augmenting path to the source from which the search reached it, so that one more
    /// source has a target.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Augment(in PathTree paths, int source, int[] sourceOf)
    {
        var target = paths.FreeTarget;
        while (target != NoStop)
        {
            var previous = paths.Previous[target];
            sourceOf[target] = previous == NoStop ? source : sourceOf[previous];
            target = previous;
        }
    }

    /// <summary>
    /// Runs Dijkstra's algorithm on reduced costs from a source without a target, until it settles a target without a
    /// source. From an assigned target the search goes on at that target's source, at no cost.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private PathTree FindAugmentingPath(int[][] legs, int source, int[] targets, int[] sourceOf)
    {
        var distances = new long[sourceOf.Length];
        var previous = new int[sourceOf.Length];
        var isSettled = new bool[sourceOf.Length];
        Array.Fill(distances, long.MaxValue);
        var lastSettled = NoStop;
        var settledDistance = 0L;
        var from = source;
        while (from != NoStop)
        {
            var nearest = NoStop;
            foreach (var to in targets)
            {
                if (isSettled[to])
                {
                    continue;
                }

                var reducedCost = legs[from][to] - Leaving[from] - Entering[to];
                var distance = settledDistance + reducedCost;
                if (distance < distances[to])
                {
                    distances[to] = distance;
                    previous[to] = lastSettled;
                }

                if (nearest == NoStop || distances[to] < distances[nearest])
                {
                    nearest = to;
                }
            }

            lastSettled = nearest;
            settledDistance = distances[nearest];
            isSettled[nearest] = true;
            from = sourceOf[nearest];
        }

        return new(distances, previous, isSettled, FreeTarget: lastSettled);
    }

    /// <summary>
    /// Shifts the dual values so that each leg of the augmenting path has a reduced cost of 0, and no leg a negative
    /// one.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void UpdateDuals(in PathTree paths, int source, int[] targets, int[] sourceOf)
    {
        var pathLength = paths.Distances[paths.FreeTarget];
        Leaving[source] += pathLength;
        foreach (var target in targets)
        {
            if (paths.IsSettled[target] && target != paths.FreeTarget)
            {
                var shift = pathLength - paths.Distances[target];
                Leaving[sourceOf[target]] += shift;
                Entering[target] -= shift;
            }
        }
    }

    /// <summary>The shortest alternating paths from one source.</summary>
    /// <param name="Distances">By target: the reduced cost of the path to it.</param>
    /// <param name="Previous">By target: the target before it on that path, or <see cref="NoStop"/>.</param>
    /// <param name="IsSettled">By target: whether its distance is final.</param>
    /// <param name="FreeTarget">The nearest target without a source, where the augmenting path ends.</param>
    private readonly record struct PathTree(long[] Distances, int[] Previous, bool[] IsSettled, int FreeTarget);
}
