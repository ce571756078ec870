using System.Runtime.CompilerServices;
using Solver.Core.MultiStart;
using Solver.Core.Rounds.Model;
using static Solver.Core.Rounds.Search.RoundParameters;

namespace Solver.Core.Rounds.LocalSearch;

/// <summary>
/// The Or-opt and 2-opt moves, on time-dependent legs. Each move makes a customer adjacent to one of its nearest
/// neighbours. An instance holds scratch memory, and so belongs to one thread.
/// </summary>
/// <remarks>
/// A move shifts every later leg in time, so its cost is known only by driving on until the old and the new route meet.
/// Most moves are rejected before that, by an estimate from the few legs that they exchange.
/// </remarks>
internal sealed class RouteMoves(LegTable legs, Neighbourhood neighbours, double drivingWeight, Random random)
{
    private const int MoveKinds = 3;

    /// <summary>The stops that would replace a stretch of the route.</summary>
    private readonly byte[] _replacement = new byte[legs.Trip.Stops];

    private enum MoveKind
    {
        TwoOpt,

        /// <summary>Or-opt on a segment that begins with the chosen customer.</summary>
        OrOptFromCustomer,

        /// <summary>Or-opt on a segment that ends with the chosen customer.</summary>
        OrOptToCustomer,
    }

    /// <summary>
    /// Draws a move, and makes it if it is legal and raises the route's energy by at most a tolerance.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryOne(Route route, double tolerance)
    {
        var position = 1 + random.Next(route.Count);
        var nearest = neighbours.Of(route.Stops[position]);
        var rank = random.Next(Math.Min(nearest.Length, Annealing.Neighbours));
        int neighbourPosition = route.Positions[nearest[rank]];

        // One draw chooses both the kind of move and the side of the neighbour on which the route is cut.
        var draw = random.Next(2 * MoveKinds);
        var kind = (MoveKind)(draw / 2);
        var cutsBefore = draw % 2 == 0;
        route.Steps += Annealing.StepsPerMove;
        if (neighbourPosition == Route.Unserved)
        {
            return false;
        }

        if (kind == MoveKind.TwoOpt)
        {
            // The two become adjacent if the legs before both, or the legs after both, are exchanged.
            var earlier = Math.Min(position, neighbourPosition);
            var later = Math.Max(position, neighbourPosition);
            return cutsBefore
                ? TryTwoOpt(route, earlier, later - 1, tolerance)
                : TryTwoOpt(route, earlier + 1, later, tolerance);
        }

        var lengthLimit = random.Next(2) == 0 ? Annealing.ShortSegment : route.Count / 2;
        var otherStops = random.Next(lengthLimit);
        var beginsWithCustomer = kind == MoveKind.OrOptFromCustomer;
        var first = beginsWithCustomer ? position : position - otherStops;
        var last = first + otherStops;
        var after = cutsBefore ? neighbourPosition - 1 : neighbourPosition;

        // The segment is reversed if the customer would otherwise be at the end that is far from the neighbour.
        var reverses = cutsBefore == beginsWithCustomer;
        return TryOrOpt(route, first, last, after, reverses, tolerance);
    }

    /// <summary>2-opt: reverses the segment between two positions, both included.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal bool TryTwoOpt(Route route, int first, int last, double tolerance)
    {
        if (first >= last)
        {
            return false;
        }

        var gainOnEntering = Gain(route, replaced: first - 1, from: first - 1, to: last);
        var gainOnLeaving = Gain(route, replaced: last, from: first, to: last + 1);
        if (!IsPromising(route, gainOnEntering + gainOnLeaving, tolerance))
        {
            return false;
        }

        var replacement = _replacement.AsSpan(0, last + 1 - first);
        route.Stops.AsSpan(first, replacement.Length).CopyTo(replacement);
        replacement.Reverse();
        return TryReplace(route, first, replacement, tolerance);
    }

    /// <summary>Or-opt: moves the segment between two positions, both included, to just after a third.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal bool TryOrOpt(Route route, int first, int last, int after, bool reverses, double tolerance)
    {
        if (first < 1 || last > route.Count)
        {
            return false;
        }

        if (after >= first - 1 && after <= last)
        {
            // The segment would stay where it is, or go inside itself.
            return false;
        }

        var head = reverses ? last : first;
        var tail = reverses ? first : last;
        var gainOnClosingGap = Gain(route, replaced: first - 1, from: first - 1, to: last + 1);
        var gainOnEntering = Gain(route, replaced: after, from: after, to: head);
        var gainOnLeaving = Gain(route, replaced: last, from: tail, to: after + 1);
        if (!IsPromising(route, gainOnClosingGap + gainOnEntering + gainOnLeaving, tolerance))
        {
            return false;
        }

        // The segment changes places with the stops that it passes on its way.
        var movesEarlier = after < first;
        var segment = route.Stops.AsSpan(first..(last + 1));
        var passed = route.Stops.AsSpan(movesEarlier ? (after + 1)..first : (last + 1)..(after + 1));
        var replacement = _replacement.AsSpan(0, segment.Length + passed.Length);
        var movedSegment = replacement.Slice(movesEarlier ? 0 : passed.Length, segment.Length);
        segment.CopyTo(movedSegment);
        passed.CopyTo(movesEarlier ? replacement[segment.Length..] : replacement);
        if (reverses)
        {
            movedSegment.Reverse();
        }

        var firstChanged = Math.Min(first, after + 1);
        return TryReplace(route, firstChanged, replacement, tolerance);
    }

    /// <summary>
    /// Whether a move is worth driving. Its exchanged legs may lose somewhat more than the tolerance, since shifting
    /// the later legs in time may repay that.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsPromising(Route route, long gain, double tolerance)
    {
        var allowance = Annealing.ShiftAllowance * route.TotalDriving / route.Count;
        return -gain <= tolerance + allowance;
    }

    /// <summary>The seconds that a new leg saves on an old one, if it begins when the old one does.</summary>
    /// <param name="route">The route before the move.</param>
    /// <param name="replaced">The position at which the old leg begins.</param>
    /// <param name="from">The position of the stop that the new leg leaves.</param>
    /// <param name="to">The position of the stop that the new leg enters.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Gain(Route route, int replaced, int from, int to)
    {
        var oldSeconds = (long)route.Driving[replaced + 1] - route.Driving[replaced];
        var departure = route.Times[replaced];
        var newArrival = legs.Arrival(route.Stops[from], route.Stops[to], departure);
        return departure + oldSeconds - newArrival;
    }

    /// <summary>
    /// Drives the route with other stops from a position on. It keeps them if that is legal and raises the energy by
    /// at most the tolerance.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryReplace(Route route, int first, ReadOnlySpan<byte> replacement, double tolerance)
    {
        var stops = route.Stops;
        var times = route.Times;
        var homePosition = route.Count + 1;
        var firstUnchanged = first + replacement.Length;
        var from = stops[first - 1];
        var time = times[first - 1];
        var driving = route.Driving[first - 1];
        var position = first;
        while (true)
        {
            var to = position < firstUnchanged ? replacement[position - first] : stops[position];
            var arrival = legs.Arrival(from, to, time);
            driving += arrival - time;
            time = legs[to].Leave(arrival);
            if (time == Trip.Never || position == homePosition)
            {
                break;
            }

            if (position >= firstUnchanged && time == times[position])
            {
                // The new route has met the old one, and is the same from here on.
                break;
            }

            from = to;
            position++;
        }

        route.Steps += position - first;
        if (time == Trip.Never)
        {
            return false;
        }

        var delay = time - times[position];
        var addedDriving = driving - route.Driving[position];
        if (delay + (drivingWeight * addedDriving) > tolerance)
        {
            return false;
        }

        replacement.CopyTo(stops.AsSpan(first));
        route.Retime(first);
        return true;
    }
}
