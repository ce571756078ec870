using System.Runtime.CompilerServices;

namespace Solver.Core.Rounds.Exact;

/// <summary>
/// What <see cref="TimeLimits"/> imply for the driving, the waits and the services that a partial tour has still to do.
/// It is immutable.
/// </summary>
internal sealed class DrivingLimits
{
    private readonly TimeLimits _limits;

    /// <summary>The assignment bound on the driving alone.</summary>
    private readonly AssignmentBound _assignment;

    /// <summary>By stop: the least driving of any leg to it.</summary>
    private readonly int[] _shortestLegTo;

    /// <summary>By customer: when its last window opens. A courier who arrives from then on does not wait.</summary>
    private readonly int[] _lastOpening;

    /// <summary>The servable customers, ascending by <see cref="_shortestLegTo"/>.</summary>
    private readonly int[] _nearestFirst;

    /// <summary>The servable customers, descending by their service.</summary>
    private readonly int[] _longestServiceFirst;

    public DrivingLimits(TimeLimits limits)
    {
        var legs = limits.Legs;
        var servable = limits.Reach.Servable;
        int[] stops = [.. Enumerable.Range(0, legs.Trip.Stops)];
        var least = Array.ConvertAll(stops, from => Array.ConvertAll(stops, to => limits.LeastDriving(from, to)));
        _limits = limits;
        _assignment = new AssignmentBound(least, servable, legs.Trip);
        _shortestLegTo = Array.ConvertAll(stops, to => least.Min(row => row[to]));
        _lastOpening = Array.ConvertAll(stops, stop => legs[stop].LastOpening(limits.Horizon));
        _nearestFirst = [.. servable.OrderBy(stop => _shortestLegTo[stop])];
        _longestServiceFirst = [.. servable.OrderByDescending(stop => legs[stop].Service)];
    }

    /// <summary>What holds for every way to go on from a set of visited customers.</summary>
    /// <param name="open">The servable customers that are not in the set.</param>
    /// <param name="wanted">How many of them are still to be served.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Rest RestOf(WideSet open, int wanted)
    {
        var legs = _limits.Legs;

        // The assignment bound holds only if all are served. Otherwise the shortest legs to the nearest are summed.
        var servesAll = open.Size == wanted;
        long driving = servesAll ? _assignment.Entering[legs.Trip.Home] : _shortestLegTo[legs.Trip.Home];
        var lastOpening = 0;
        var lastReopening = 0;
        var counted = 0;
        foreach (var stop in _nearestFirst)
        {
            if (!open.Contains(stop))
            {
                continue;
            }

            lastOpening = Math.Max(lastOpening, _lastOpening[stop]);
            if (legs[stop].HasSeveralWindows)
            {
                lastReopening = Math.Max(lastReopening, _lastOpening[stop]);
            }

            if (counted < wanted)
            {
                driving += servesAll ? _assignment.Leaving[stop] + _assignment.Entering[stop] : _shortestLegTo[stop];
            }

            counted++;
        }

        return new(servesAll, driving, MostService(open, wanted), lastOpening, lastReopening);
    }

    /// <summary>
    /// The least driving from the next customer until home, in an order that ends exactly at the horizon.
    /// </summary>
    /// <param name="rest">The limits for the set that was visited before that customer.</param>
    /// <param name="next">The customer.</param>
    /// <param name="time">When it is left.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long ToGo(in Rest rest, int next, int time)
    {
        var legToNext = rest.ServesAll ? _assignment.Entering[next] : _shortestLegTo[next];
        var byLegs = rest.LeastDriving - legToNext;

        // After the last opening, all time that is not service is driving.
        var service = rest.MostService - _limits.Legs[next].Service;
        var byTime = _limits.Horizon - Math.Max(time, rest.LastOpening) - service;
        return Math.Max(0, Math.Max(byLegs, byTime));
    }

    /// <summary>The sum of the longest services among the open customers, as many as are wanted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long MostService(WideSet open, int wanted)
    {
        var service = 0L;
        for (var rank = 0; wanted > 0; rank++)
        {
            var customer = _longestServiceFirst[rank];
            if (open.Contains(customer))
            {
                service += _limits.Legs[customer].Service;
                wanted--;
            }
        }

        return service;
    }

    /// <summary>Limits on the rest of a tour, the next customer included.</summary>
    /// <param name="ServesAll">Whether it visits every open customer.</param>
    /// <param name="LeastDriving">A lower bound on its seconds on the road.</param>
    /// <param name="MostService">An upper bound on its seconds of service.</param>
    /// <param name="LastOpening">No open customer opens later.</param>
    /// <param name="LastReopening">No open customer with several windows opens later.</param>
    internal readonly record struct Rest(
        bool ServesAll, long LeastDriving, long MostService, int LastOpening, int LastReopening);
}
