using System.Runtime.CompilerServices;
using Solver.Core.MultiStart;
using Solver.Core.Rounds.Model;
using static Solver.Core.Rounds.Search.RoundParameters;

namespace Solver.Core.Rounds.LocalSearch;

/// <summary>
/// Or-opt and 2-opt on time-dependent legs. Each move makes a customer adjacent to a near one. One thread's scratch.
/// </summary>
/// <remarks>
/// A move shifts every later leg in time, so its cost is known only by driving on until the old and the new route meet.
/// Most moves are turned down before that, by the few legs that they exchange.
/// </remarks>
internal sealed class RouteMoves(LegTable legs, Neighbourhood neighbours, double drivingWeight, Random random)
{
    /// <summary>The stops that would replace a stretch of the route.</summary>
    private readonly byte[] _changed = new byte[legs.Trip.Stops];

    /// <summary>
    /// Draws a move, and makes it if it is legal and raises the route's energy by at most a tolerance.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryOne(Route route, double tolerance)
    {
        var one = 1 + random.Next(route.Count);
        var near = neighbours.Of(route.Stops[one]);
        int other = route.Positions[near[random.Next(Math.Min(near.Length, Annealing.Neighbours))]];
        var (kind, isBefore) = Math.DivRem(random.Next(6), 2) is var (move, side) ? (move, side == 0) : default;
        route.Steps += Annealing.StepsPerMove;
        if (other == 0)
        {
            return false;
        }

        if (kind == 0)
        {
            var low = Math.Min(one, other);
            var high = Math.Max(one, other);
            return isBefore ? TryTwoOpt(route, low, high - 1, tolerance) : TryTwoOpt(route, low + 1, high, tolerance);
        }

        // The segment ends or begins at the customer, and is turned so that this end touches the other.
        var reach = random.Next(random.Next(2) == 0 ? Annealing.ShortSegment : route.Count / 2);
        var (first, last) = kind == 1 ? (one, one + reach) : (one - reach, one);
        return TryOrOpt(route, first, last, isBefore ? other - 1 : other, isBefore == (kind == 1), tolerance);
    }

    /// <summary>Reverses the stretch between two positions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal bool TryTwoOpt(Route route, int first, int last, double tolerance)
    {
        if (first >= last || !IsPromising(
            route, Gain(route, first - 1, first - 1, last) + Gain(route, last, first, last + 1), tolerance))
        {
            return false;
        }

        var changed = _changed.AsSpan(0, last + 1 - first);
        route.Stops.AsSpan(first, changed.Length).CopyTo(changed);
        changed.Reverse();
        return TryReplace(route, first, changed, tolerance);
    }

    /// <summary>Moves the stretch between two positions to behind a third.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal bool TryOrOpt(Route route, int first, int last, int after, bool reverses, double tolerance)
    {
        var (head, tail) = reverses ? (last, first) : (first, last);
        if (first < 1 || last > route.Count || (after >= first - 1 && after <= last) || !IsPromising(
            route,
            Gain(route, first - 1, first - 1, last + 1) + Gain(route, after, after, head)
                + Gain(route, last, tail, after + 1),
            tolerance))
        {
            return false;
        }

        var segment = route.Stops.AsSpan(first..(last + 1));
        var passed = route.Stops.AsSpan(after < first ? (after + 1)..first : (last + 1)..(after + 1));
        var changed = _changed.AsSpan(0, segment.Length + passed.Length);
        var moved = changed.Slice(after < first ? 0 : passed.Length, segment.Length);
        segment.CopyTo(moved);
        passed.CopyTo(after < first ? changed[segment.Length..] : changed);
        if (reverses)
        {
            moved.Reverse();
        }

        return TryReplace(route, Math.Min(first, after + 1), changed, tolerance);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsPromising(Route route, long gain, double tolerance) =>
        -gain <= tolerance + (Annealing.ShiftAllowance * route.Driving[route.Count + 1] / route.Count);

    /// <summary>
    /// By how much the leg after a position is longer than one between two others, left at the same time.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Gain(Route route, int replaced, int from, int to) =>
        (long)route.Driving[replaced + 1] - route.Driving[replaced] + route.Times[replaced]
        - legs.Arrival(route.Stops[from], route.Stops[to], route.Times[replaced]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryReplace(Route route, int first, ReadOnlySpan<byte> changed, double tolerance)
    {
        var stops = route.Stops;
        var times = route.Times;
        var home = route.Count + 1;
        var from = stops[first - 1];
        var time = times[first - 1];
        var driving = route.Driving[first - 1];
        var position = first;
        for (var end = first + changed.Length; ; position++)
        {
            var to = position < end ? changed[position - first] : stops[position];
            var arrival = legs.Arrival(from, to, time);
            from = to;
            driving = driving + (arrival - time);
            time = legs[to].Leave(arrival);
            if (time == Trip.Never || position == home || (position >= end && time == times[position]))
            {
                break;
            }
        }

        route.Steps += position - first;
        if (time == Trip.Never
            || time - times[position] + (drivingWeight * (driving - route.Driving[position])) > tolerance)
        {
            return false;
        }

        changed.CopyTo(stops.AsSpan(first));
        route.Retime(first);
        return true;
    }
}
