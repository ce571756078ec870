using Solver.Core.Routing;

namespace Solver.Core.Fleets.Checking.LeftOut;

/// <summary>The room in one vehicle's route, by which most insertions are ruled out in constant time.</summary>
/// <remarks>
/// Gap g lies before the task at position g, and the last gap before the end. Times are those of a day without breaks,
/// so what does not fit here fits no timetable.
/// </remarks>
internal sealed class RouteRoom
{
    private readonly Roads _roads;

    /// <summary>By gap: the place before it, and the earliest departure from there.</summary>
    private readonly (int? Place, long Time)[] _before;

    /// <summary>By gap: the place after it, and the latest arrival there from which the rest can be driven.</summary>
    private readonly (int? Place, long Time)[] _after;

    /// <summary>By gap: the load in it, and the greatest load up to it and from it on, in each dimension.</summary>
    private readonly long[][] _load, _peakUntil, _peakFrom;

    private readonly Usage _usage;

    public RouteRoom(Vehicle vehicle, Roads roads, RoutingTask[] order)
    {
        Vehicle = vehicle;
        Order = order;
        _roads = roads;
        _before = new (int?, long)[order.Length + 1];
        _after = new (int?, long)[order.Length + 1];
        TimeForwards();
        TimeBackwards();
        _load = LoadsInGaps();
        _peakUntil = [.. Peaks(_load)];
        _peakFrom = [.. Peaks(Enumerable.Reverse(_load)).Reverse()];
        _usage = Enumerable.Range(0, order.Length + 1)
            .Aggregate(new Usage(), (sum, gap) => sum + UsageInto(gap, _before[gap].Place));
    }

    public Vehicle Vehicle { get; }

    public RoutingTask[] Order { get; }

    /// <summary>What rules out a job, or a shipment's two tasks, in all gaps at once.</summary>
    public Obstacles RefuteAnywhere(RoutingTask[] tasks)
    {
        if (Order.Length + tasks.Length > Vehicle.MaxTasks)
        {
            return Obstacles.MaxTasks;
        }

        var first = tasks[0];
        var fits = first.Type != StepType.Job
            || (HasRoom(_load[0], first.Delivery) && HasRoom(_load[^1], first.Pickup));
        return fits ? Obstacles.None : Obstacles.Capacity;
    }

    /// <summary>What rules out a job, or a shipment's two tasks one right after the other, in a gap.</summary>
    public Obstacles RefuteIn(int gap, RoutingTask[] tasks)
    {
        var first = tasks[0];
        var fits = first.Type == StepType.Job
            ? HasRoom(_peakUntil[gap], first.Delivery) && HasRoom(_peakFrom[gap], first.Pickup)
            : CanCarry(gap, first);
        if (!fits)
        {
            return Obstacles.Capacity;
        }

        var obstacle = RefuteTimes(gap, tasks, _before[gap].Time);
        return obstacle == Obstacles.None ? (_usage + Detour(gap, tasks)).Exceeds(Vehicle) : obstacle;
    }

    /// <summary>Whether a shipment's goods fit beside the load in a gap.</summary>
    public bool CanCarry(int gap, RoutingTask pickup) => HasRoom(_load[gap], pickup.Pickup);

    /// <summary>What rules out a pickup in a gap, if its delivery comes in any later one.</summary>
    /// <remarks>The delivery may be a short cut, so the rest of the route sets no limit to the pickup.</remarks>
    public Obstacles RefutePickup(int gap, RoutingTask pickup, out long nextDeparture)
    {
        nextDeparture = _before[gap].Time;
        if (!CanCarry(gap, pickup))
        {
            return Obstacles.Capacity;
        }

        var obstacle = Visit(_before[gap].Place, pickup, ref nextDeparture);
        return obstacle == Obstacles.None ? Visit(pickup.Visit.Place.Index, Order[gap], ref nextDeparture) : obstacle;
    }

    /// <summary>What rules out a shipment in two gaps, given the departure into the later one.</summary>
    public Obstacles RefuteDelivery(int pickupGap, int gap, RoutingTask[] shipment, long departure)
    {
        var obstacle = RefuteTimes(gap, shipment.AsSpan(1), departure);
        if (obstacle != Obstacles.None)
        {
            return obstacle;
        }

        var detours = Detour(pickupGap, shipment.AsSpan(0, 1)) + Detour(gap, shipment.AsSpan(1));
        return (_usage + detours).Exceeds(Vehicle);
    }

    /// <summary>Moves a departure into a gap on to that into the next.</summary>
    public Obstacles Cross(int gap, ref long departure) => Visit(_before[gap].Place, Order[gap], ref departure);

    private static IEnumerable<long[]> Peaks(IEnumerable<long[]> loads)
    {
        long[]? peak = null;
        foreach (var load in loads)
        {
            peak = peak is null ? load : [.. peak.Zip(load, Math.Max)];
            yield return peak;
        }
    }

    private bool HasRoom(long[] load, IReadOnlyList<long> amount) => Loads.FitsWith(load, amount, Vehicle.Capacity);

    private Obstacles RefuteTimes(int gap, ReadOnlySpan<RoutingTask> tasks, long departure)
    {
        // Most gaps of a full day fail on the service alone, which spares a look into the matrix.
        var first = tasks[0].Visit;
        if (!(first.Windows.FirstOpenFrom(departure) + first.ServiceFor(Vehicle) <= _after[gap].Time))
        {
            return Obstacles.Time;
        }

        var place = _before[gap].Place;
        foreach (var task in tasks)
        {
            if (Visit(place, task, ref departure) is not Obstacles.None and var obstacle)
            {
                return obstacle;
            }

            place = task.Visit.Place.Index;
        }

        var onwards = _roads.Leg(place, _after[gap].Place);
        if (!_roads.HasWay(onwards))
        {
            return Obstacles.NoWay;
        }

        return _roads.Arrival(onwards, departure) <= _after[gap].Time ? Obstacles.None : Obstacles.Time;
    }

    /// <summary>Moves a departure from a place on to that from a task.</summary>
    private Obstacles Visit(int? from, RoutingTask task, ref long departure)
    {
        var leg = _roads.Leg(from, task.Visit.Place.Index);
        if (!_roads.HasWay(leg))
        {
            return Obstacles.NoWay;
        }

        if (task.Visit.Windows.FirstOpenFrom(_roads.Arrival(leg, departure)) is not { } beginning)
        {
            return Obstacles.Time;
        }

        departure = beginning + task.Visit.WorkFor(Vehicle, from);
        return Obstacles.None;
    }

    /// <summary>How much more the route uses with some tasks in a gap.</summary>
    private Usage Detour(int gap, ReadOnlySpan<RoutingTask> tasks)
    {
        var place = _before[gap].Place;
        var added = new Usage() - UsageInto(gap, place);
        foreach (var task in tasks)
        {
            added += Usage.Of(_roads, _roads.Leg(place, task.Visit.Place.Index), task.Visit.WorkFor(Vehicle, place));
            place = task.Visit.Place.Index;
        }

        return added + UsageInto(gap, place);
    }

    /// <summary>That of the leg from a place to the stop after a gap, and of the work there.</summary>
    private Usage UsageInto(int gap, int? from)
    {
        var work = gap < Order.Length ? Order[gap].Visit.WorkFor(Vehicle, from) : 0;
        return Usage.Of(_roads, _roads.Leg(from, _after[gap].Place), work);
    }

    private void TimeForwards()
    {
        var departure = Vehicle.Shift.Start;
        _before[0] = (Vehicle.Start?.Index, departure);
        for (var gap = 0; gap < Order.Length; gap++)
        {
            Cross(gap, ref departure);
            _before[gap + 1] = (Order[gap].Visit.Place.Index, departure);
        }
    }

    private void TimeBackwards()
    {
        var latest = Math.Min(Vehicle.Shift.End, Reach.Forever);
        _after[^1] = (Vehicle.End?.Index, latest);
        for (var gap = Order.Length - 1; gap >= 0; gap--)
        {
            var visit = Order[gap].Visit;
            var leg = _roads.Leg(visit.Place.Index, _after[gap + 1].Place);
            var departure = LatestDeparture(leg, _before[gap + 1].Time, latest);
            long Beginning(long work) => visit.Windows.LastOpenUntil(departure - work) ?? departure - work;

            // A new task at the same place would spare this one its setup.
            _after[gap] = (visit.Place.Index, Beginning(visit.ServiceFor(Vehicle)));
            latest = Beginning(visit.WorkFor(Vehicle, _before[gap].Place));
        }
    }

    /// <summary>The last departure that arrives by a deadline, by bisection from one that does.</summary>
    private long LatestDeparture(int leg, long inTime, long deadline)
    {
        var tooLate = deadline - _roads.LeastSeconds(leg) + 1;
        for (var guess = tooLate - 1; tooLate - inTime > 1; guess = inTime + ((tooLate - inTime) / 2))
        {
            if (_roads.Arrival(leg, guess) <= deadline)
            {
                inTime = guess;
            }
            else
            {
                tooLate = guess;
            }
        }

        return inTime;
    }

    private long[][] LoadsInGaps()
    {
        var loads = new long[Order.Length + 1][];
        loads[0] = new long[Vehicle.Capacity.Count];
        Loads.AddAtStart(loads[0], Order);

        for (var gap = 0; gap < Order.Length; gap++)
        {
            loads[gap + 1] = [.. loads[gap]];
            Loads.Serve(loads[gap + 1], Order[gap]);
        }

        return loads;
    }
}
