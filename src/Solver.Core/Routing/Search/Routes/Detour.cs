using System.Runtime.CompilerServices;
using Solver.Core.Routing.Search.Model;

namespace Solver.Core.Routing.Search.Routes;

/// <summary>
/// Judges a change to a legal route without making it. It leaves the route at one position, visits any stops, and
/// rejoins at a later position. Each step takes constant time. A copy goes on by itself.
/// </summary>
/// <remarks>
/// Its verdict on windows is exact, except that it ignores what a break's load limit says of the new load. Its verdict
/// on the price and the limits is exact wherever <see cref="RouteStretches"/> are. Loads are not its concern.
/// </remarks>
internal struct Detour
{
    private readonly Route _route;
    private readonly VehicleTerms _vehicle;
    private readonly int _from;
    private int _place;

    /// <summary>When the last stop can be left at the earliest, by stage.</summary>
    private Stages _earliest;

    /// <summary>When it is left if the route departs as it does now.</summary>
    private int _planned;

    /// <summary>From the route's start to the last stop.</summary>
    private Stretch _stretch;

    // The totals since the route was left.
    private int _driving;
    private int _work;
    private long _length;
    private long _metres;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Detour(Route route, int from)
    {
        _route = route;
        _vehicle = route.Vehicle;
        _from = from;
        _place = _vehicle.Stops[route.Stops[from]].Place;
        if (_vehicle.Breaks.Length > 0)
        {
            route.Times.EarliestAt(from).CopyTo(_earliest);
        }
        else if (_vehicle.NeedsTimes)
        {
            _earliest[0] = route.Times.Earliest[from];
        }

        _planned = _earliest[0];
        if (_vehicle.NeedsStretches)
        {
            _planned = route.Timetable.Leaves[from];
            _stretch = route.Stretches.UpTo[from];
        }
    }

    /// <summary>Goes on to a stop, and tells whether it is in time there.</summary>
    public bool TryVisit(int stop)
    {
        ref readonly var terms = ref _vehicle.Stops[stop];
        var roads = _vehicle.Roads;
        var leg = roads.LegBetween(_place, terms.Place);
        var work = terms.WorkAfter(_place);
        var seconds = roads.HasTraffic ? roads.Arrival(leg, _planned) - _planned : roads.Seconds(leg);
        if (_driving + seconds > Moment.Horizon || (_vehicle.NeedsTimes && !IsInTime(leg, seconds, stop, work)))
        {
            return false;
        }

        if (!_vehicle.NeedsStretches)
        {
            _planned = _earliest[0];
        }
        else
        {
            var visit = RouteStretches.Of(terms, work, _planned + seconds);
            _stretch = _stretch.Then(seconds, visit);
            _planned = Math.Min(Math.Max(_planned + seconds, visit.Earliest), visit.Latest) + work;
        }

        if (leg != Roads.OpenLeg)
        {
            _length += _vehicle.Prices.Lengths is { } lengths ? lengths[leg] : 0;
            _metres += _vehicle.Metres is { } metres ? metres[leg] : 0;
        }

        _driving += seconds;
        _work += work;
        _place = terms.Place;
        return true;
    }

    /// <summary>Ends it at the stop of a position, from which the route goes on as it is.</summary>
    /// <param name="position">After the one at which it began.</param>
    /// <param name="judgement">How to weigh the change.</param>
    /// <returns>The rise in energy, or infinity if the route would be illegal.</returns>
    public double Rejoin(int position, in Judgement judgement)
    {
        var route = _route;
        var vehicle = _vehicle;
        if (!TryVisit(route.Stops[position]) || (vehicle.NeedsTimes && !LeavesInTime(position)))
        {
            return double.PositiveInfinity;
        }

        var driving = _driving - (route.Driving[position] - route.Driving[_from]);
        var work = _work - (route.Work[position] - route.Work[_from]);
        var length = _length - (route.Length[position] - route.Length[_from]);
        var metres = _metres - (route.Metres[position] - route.Metres[_from]);
        var isDrivingInDoubt = judgement.IsHopeful && vehicle.Roads.HasTraffic;
        if ((route.TotalDriving + driving > vehicle.MaxDriving && !isDrivingInDoubt)
            || route.Metres[route.Count + 1] + metres > vehicle.MaxMetres)
        {
            return double.PositiveInfinity;
        }

        var opening = route.Count == 0 ? vehicle.OpeningPrice : 0;
        var rise = judgement.Weights.Price * (opening + vehicle.Prices.Of(driving, length, work, waiting: 0));
        if (vehicle.NeedsStretches)
        {
            return rise + RiseThroughTimes(position, driving + work, judgement);
        }

        return vehicle.LeavesAtOnce ? rise + RiseThroughDelay(position, judgement.Weights) : rise;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsInTime(int leg, int seconds, int stop, int work)
    {
        if (_vehicle.Breaks.Length > 0)
        {
            return _route.Times.Advance(_earliest[..(_vehicle.Breaks.Length + 1)], leg, stop, work, position: -1);
        }

        var departure = _earliest[0];
        var isTimedAlready = !_vehicle.Roads.HasTraffic || departure == _planned;
        var arrival = isTimedAlready ? departure + seconds : _vehicle.Roads.Arrival(leg, departure);
        _earliest[0] = _vehicle.Stops[stop].Windows.FirstFrom(arrival) + work;
        return _earliest[0] < Moment.Never;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool LeavesInTime(int position)
    {
        if (_vehicle.Breaks.Length == 0)
        {
            return _earliest[0] <= _route.Times.Latest(position);
        }

        var latest = _route.Times.LatestAt(position);
        for (var stage = 0; stage < latest.Length; stage++)
        {
            if (_earliest[stage] <= latest[stage])
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// What a changed return adds to the energy, if the departure is fixed. Later waits take up a delay.
    /// </summary>
    private readonly double RiseThroughDelay(int position, in Weights weights)
    {
        var route = _route;
        var end = route.Count + 1;
        var leaves = route.Times.Earliest[position];
        var busy = route.Driving[end] - route.Driving[position] + route.Work[end] - route.Work[position];
        var returns = route.Count == 0 ? leaves : route.Return;
        var waits = returns > leaves + busy;
        var newReturn = waits ? Math.Max(returns, _planned + busy) : _planned + busy;
        return weights.EnergyOfReturn(newReturn) - weights.EnergyOfReturn(route.Return);
    }

    /// <summary>What the changed waiting and return add to the energy.</summary>
    /// <param name="position">Where it has rejoined.</param>
    /// <param name="busy">The added seconds of driving and work.</param>
    /// <param name="judgement">How to weigh them.</param>
    private readonly double RiseThroughTimes(int position, int busy, in Judgement judgement)
    {
        var route = _route;
        var stretches = route.Stretches;
        var end = route.Count + 1;

        // The breaks of the replaced legs move to the next one.
        var next = Math.Min(position + 1, end);
        var onward = route.Driving[next] - route.Driving[position];
        var resting = stretches.Resting[next] - stretches.Resting[_from];
        var rest = position < end ? stretches.From[next] : new Stretch(0, 0, Moment.Horizon);
        var whole = _stretch.Then(onward + resting, rest);

        var longer = whole.Duration - stretches.Whole.Duration;
        var duration = route.Count == 0 ? whole.Duration : route.Duration + longer;
        if (duration > _vehicle.MaxDuration && (_vehicle.HasPlainTimes || !judgement.IsHopeful))
        {
            return double.PositiveInfinity;
        }

        var weights = judgement.Weights;
        var returns = route.Count == 0 ? whole.End : route.Return + whole.End - stretches.Whole.End;
        var waitingPrice = judgement.ShareOfWaiting * _vehicle.Prices.Waiting * (longer - busy);
        return (weights.Price * waitingPrice) + weights.EnergyOfReturn(returns) - weights.EnergyOfReturn(route.Return);
    }

    [InlineArray(RoutingLimits.MostBreaks + 1)]
    private struct Stages
    {
        private int _first;
    }
}
