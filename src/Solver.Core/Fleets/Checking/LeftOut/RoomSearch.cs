using Solver.Core.Routing;

namespace Solver.Core.Fleets.Checking.LeftOut;

/// <summary>Looks for room for one job or shipment in routes that keep their tasks and their order.</summary>
/// <param name="index">The fleet.</param>
/// <param name="tasks">A job, or a shipment's pickup and delivery.</param>
/// <param name="effort">About how many gaps it may look at. What it has found by then is unproven.</param>
internal sealed class RoomSearch(FleetIndex index, RoutingTask[] tasks, long effort)
{
    /// <summary>A trial takes about as long for each stop as this many looks at a gap.</summary>
    private const int EffortPerStopTried = 40;

    private long _effortLeft = effort;
    private Obstacles _met;

    /// <summary>All that was in the way; <see cref="Obstacles.None"/> only if the tasks are sure to fit.</summary>
    public Obstacles Run(IEnumerable<RouteRoom> rooms)
    {
        foreach (var room in rooms.Where(room => room.Vehicle.HasSkillsFor(tasks[0])))
        {
            if (Passes(room.RefuteAnywhere(tasks)) && Fits(room))
            {
                return Obstacles.None;
            }

            if (_effortLeft < 0)
            {
                return _met | Obstacles.Unproven;
            }
        }

        return _met;
    }

    private bool Fits(RouteRoom room)
    {
        for (var gap = 0; gap <= room.Order.Length && _effortLeft >= 0; gap++)
        {
            if (Passes(room.RefuteIn(gap, tasks)) && Tries(room, gap, gap))
            {
                return true;
            }

            if (tasks.Length > 1 && gap < room.Order.Length && FitsWithLaterDelivery(room, gap))
            {
                return true;
            }
        }

        return false;
    }

    private bool FitsWithLaterDelivery(RouteRoom room, int pickupGap)
    {
        var goesOn = Passes(room.RefutePickup(pickupGap, tasks[0], out var departure));
        for (var gap = pickupGap + 1; goesOn && _effortLeft >= 0; gap++)
        {
            if (!room.CanCarry(gap, tasks[0]))
            {
                return Passes(Obstacles.Capacity);
            }

            if (Passes(room.RefuteDelivery(pickupGap, gap, tasks, departure)) && Tries(room, pickupGap, gap))
            {
                return true;
            }

            goesOn = gap < room.Order.Length && Passes(room.Cross(gap, ref departure));
        }

        return false;
    }

    /// <summary>Whether there is a legal timetable with the first task in one gap, and any second in another.</summary>
    private bool Tries(RouteRoom room, int firstGap, int secondGap)
    {
        var old = room.Order.AsSpan();
        RoutingTask[] order =
            [.. old[..firstGap], tasks[0], .. old[firstGap..secondGap], .. tasks.AsSpan(1), .. old[secondGap..]];
        _effortLeft -= EffortPerStopTried * order.Length;
        return Passes(Trial.Run(index, room.Vehicle, order));
    }

    private bool Passes(Obstacles obstacles)
    {
        _effortLeft--;
        _met |= obstacles;
        return obstacles == Obstacles.None;
    }
}
