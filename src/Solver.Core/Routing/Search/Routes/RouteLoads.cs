using System.Runtime.CompilerServices;
using Solver.Core.Routing.Search.Model;

namespace Solver.Core.Routing.Search.Routes;

/// <summary>What a route has aboard on each leg, and at most before and after it.</summary>
internal sealed class RouteLoads(Route route, Amounts amounts)
{
    private readonly int _dimensions = amounts.Dimensions;
    private readonly long[] _capacity = route.Vehicle.Capacity;

    /// <summary>Without pickups or limits on breaks, only the load at the start matters and is kept.</summary>
    private readonly bool _isKeptByLeg = amounts.CanRise || route.Vehicle.HasBreaksWithMaxLoad;

    // By the position at which a leg begins, and then by dimension. The peaks include that leg.
    private Column<long> _loads;
    private Column<long> _peaksBefore;
    private Column<long> _peaksAfter;

    public void Reserve(int positions)
    {
        var cells = (_isKeptByLeg ? positions : 1) * _dimensions;
        _loads = new(cells);
        _peaksBefore = _isKeptByLeg ? new(cells) : _loads;
        _peaksAfter = new(cells);
    }

    /// <summary>Works the loads out anew, and tells whether they fit.</summary>
    public bool Update()
    {
        var stops = route.Stops;
        var count = route.Count;
        var fromStart = amounts.FromStart;
        var fits = true;
        for (var dimension = 0; dimension < _dimensions; dimension++)
        {
            var load = 0L;
            for (var position = 1; position <= count; position++)
            {
                load += fromStart[(stops[position] * _dimensions) + dimension];
            }

            _loads[dimension] = load;
            fits &= (_isKeptByLeg ? UpdateLegs(dimension) : load) <= _capacity[dimension];
        }

        return fits;
    }

    /// <summary>Whether a job fits on the leg after a position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasRoomForJob(int job, int position)
    {
        var row = _isKeptByLeg ? position * _dimensions : 0;
        for (var dimension = 0; dimension < _dimensions; dimension++)
        {
            var cell = (job * _dimensions) + dimension;
            var before = _peaksBefore[row + dimension] + amounts.FromStart[cell];
            var after = _peaksAfter[row + dimension] + amounts.TakenOn[cell];
            if (Math.Max(before, after) > _capacity[dimension])
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Whether a pickup's goods fit on the leg after a position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasRoomForShipment(int pickup, int position)
    {
        var row = _isKeptByLeg ? position * _dimensions : 0;
        for (var dimension = 0; dimension < _dimensions; dimension++)
        {
            if (_loads[row + dimension] + amounts.TakenOn[(pickup * _dimensions) + dimension] > _capacity[dimension])
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Whether the load allows a break on the leg after a position.</summary>
    public bool Allows(in BreakTerms rest, int position)
    {
        for (var dimension = 0; rest.MaxLoad is { } most && dimension < _dimensions; dimension++)
        {
            if (_loads[(position * _dimensions) + dimension] > most[dimension])
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The free capacity in the tightest dimension: all the way up to a leg, and on that leg.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (long UpTo, long On) RoomAt(int position)
    {
        if (_dimensions == 0)
        {
            return (0, 0);
        }

        var cell = (_isKeptByLeg ? position * _dimensions : 0) + amounts.Tightest;
        var capacity = _capacity[amounts.Tightest];
        return (capacity - _peaksBefore[cell], capacity - _loads[cell]);
    }

    /// <returns>The greatest load.</returns>
    private long UpdateLegs(int dimension)
    {
        var stops = route.Stops;
        var load = _loads[dimension];
        var peak = load;
        _peaksBefore[dimension] = peak;
        for (var position = 1; position <= route.Count; position++)
        {
            load += amounts.Change[(stops[position] * _dimensions) + dimension];
            peak = Math.Max(peak, load);
            _loads[(position * _dimensions) + dimension] = load;
            _peaksBefore[(position * _dimensions) + dimension] = peak;
        }

        var peakAfter = 0L;
        for (var cell = (route.Count * _dimensions) + dimension; cell >= 0; cell -= _dimensions)
        {
            peakAfter = Math.Max(peakAfter, _loads[cell]);
            _peaksAfter[cell] = peakAfter;
        }

        return peak;
    }
}
