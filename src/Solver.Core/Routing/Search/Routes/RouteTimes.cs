using Solver.Core.Routing.Search.Model;

namespace Solver.Core.Routing.Search.Routes;

/// <summary>
/// When each stop of a route can be left at the earliest, and must be left at the latest. Legs are FIFO, so these two
/// decide in constant time whether a changed route keeps its windows, in traffic too.
/// </summary>
internal sealed partial class RouteTimes(Route route)
{
    /// <summary>
    /// A latest time beyond this binds nothing, and is kept as the horizon itself. It then stays the same when the
    /// route changes. Should a route last years, its earliest times still find that it ends too late.
    /// </summary>
    private const int Unbound = Moment.Horizon / 8 * 7;

    private readonly VehicleTerms _vehicle = route.Vehicle;
    private readonly Roads _roads = route.Vehicle.Roads;
    private readonly int _stages = route.Vehicle.Breaks.Length + 1;

    // By position, and then by stage. The end is "left" when it is reached.
    private Column<int> _earliest;
    private Column<int> _latest;
    private Column<int> _scratch;
    private Column<int> _scratchDue;

    /// <summary>The position of the route's end when the latest times were last worked out.</summary>
    private int _lastEnd;

    /// <summary>By position: the last arrival there that keeps the rest legal, in the stage that allows most.</summary>
    public Column<int> Due { get; private set; }

    /// <summary>By position: the earliest moment at which it is left, in any stage.</summary>
    public Column<int> Earliest { get; private set; }

    /// <summary>
    /// Before this position, no <see cref="Due"/> has changed since it was last set to the route's end.
    /// </summary>
    public int FirstChangedDue { get; set; }

    public int EarliestReturn => _earliest[((route.Count + 2) * _stages) - 1];

    public int LatestDeparture => _latest[0];

    public void Reserve(int positions)
    {
        _earliest = new(positions * _stages);
        _latest = new(positions * _stages);
        _scratch = new(positions * _stages);
        _scratchDue = new(positions);
        Earliest = _stages == 1 ? _earliest : new(positions);
        Due = new(positions);
    }

    /// <summary>Works the times out after a change, and tells whether every window is kept.</summary>
    public bool Update(in Change change)
    {
        if (_stages > 1)
        {
            FirstChangedDue = 1;
            return UpdateWithBreaks(change.First);
        }

        if (!Forward(change.First) && route.Count > 0)
        {
            return false;
        }

        // The latest times of the unchanged tail still hold, at their new positions.
        var end = route.Count + 1;
        var kept = change.Tail - 1;
        if (kept > 0 && end != _lastEnd)
        {
            _latest.Slice(_lastEnd - kept, kept + 1).CopyTo(_latest.Slice(end - kept, kept + 1));
            Due.Slice(_lastEnd - kept, kept + 1).CopyTo(Due.Slice(end - kept, kept + 1));
        }

        _lastEnd = end;
        _latest[end] = _vehicle.Shift.Closes;
        var stopped = Backward(end - kept, _latest, Due, firstChanged: change.First);
        FirstChangedDue = Math.Min(FirstChangedDue, stopped);
        return true;
    }

    /// <summary>The latest moment at which a vehicle without breaks may leave a position.</summary>
    public int Latest(int position) => _latest[position];

    /// <summary>The last departure from the start that returns by some moment.</summary>
    public int LatestDepartureFor(int returnBy)
    {
        if (_stages > 1)
        {
            BackwardWithBreaks(returnBy, _scratch, _scratchDue);
        }
        else
        {
            _scratch[route.Count + 1] = returnBy;
            Backward(route.Count + 1, _scratch, _scratchDue, firstChanged: 0);
        }

        return _scratch[0];
    }

    /// <summary>
    /// A vehicle that leaves at once keeps these times, so its driving under traffic is summed here too.
    /// </summary>
    private bool Forward(int first)
    {
        var terms = _vehicle.Stops;
        var stops = route.Stops;
        var work = route.Work;
        var driving = route.Driving;
        var times = _earliest;
        var hasTraffic = _roads.HasTraffic;
        var end = route.Count + 1;
        times[0] = _vehicle.Shift.Opens;
        var now = times[first - 1];
        var legs = route.Legs;
        var roads = _roads;
        var period = hasTraffic ? roads.Periods.At(now) : 0;
        for (var position = first; position <= end; position++)
        {
            var arrival = now + driving[position] - driving[position - 1];
            if (hasTraffic)
            {
                arrival = roads.NextArrival(legs[position - 1], now, ref period);
                driving[position] = driving[position - 1] + arrival - now;
            }

            var begins = terms[stops[position]].Windows.FirstFrom(arrival);
            if (begins == Moment.Never)
            {
                return false;
            }

            now = begins + work[position] - work[position - 1];
            times[position] = now;
        }

        return true;
    }

    /// <summary>Works back from a position whose latest time is known, until the times are as they were.</summary>
    /// <param name="last">That position.</param>
    /// <param name="times">By position: the latest departure.</param>
    /// <param name="due">By position: the latest arrival.</param>
    /// <param name="firstChanged">The times before this position are those of the same stops before a change.</param>
    /// <returns>The first position whose arrival it has worked out.</returns>
    private int Backward(int last, Column<int> times, Column<int> due, int firstChanged)
    {
        var terms = _vehicle.Stops;
        var stops = route.Stops;
        var work = route.Work;
        var driving = route.Driving;
        var hasTraffic = _roads.HasTraffic;
        var leaves = times[last];
        for (var position = last; position > 0; position--)
        {
            var arrival = terms[stops[position]].Windows.LastUpTo(leaves - (work[position] - work[position - 1]));
            due[position] = arrival;
            leaves = hasTraffic
                ? _roads.LatestDeparture(route.Legs[position - 1], arrival)
                : arrival - (driving[position] - driving[position - 1]);
            leaves = leaves > Unbound ? Moment.Horizon : leaves;
            if (position <= firstChanged && leaves == times[position - 1])
            {
                return position;
            }

            times[position - 1] = leaves;
        }

        return 1;
    }
}
