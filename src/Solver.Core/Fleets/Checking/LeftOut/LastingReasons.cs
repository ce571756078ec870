using System.Collections.Concurrent;
using Solver.Core.Messages;
using Solver.Core.Routing;

namespace Solver.Core.Fleets.Checking.LeftOut;

/// <summary>What keeps a job or a shipment out whatever the routes are. Each is worked out once. Thread-safe.</summary>
internal sealed class LastingReasons(FleetIndex index)
{
    private readonly ConcurrentDictionary<TaskKey, LastingReason?> _known = [];
    private readonly ConcurrentDictionary<string, Reach> _reaches = [];

    /// <summary>Null if some vehicle may be able to serve the tasks alone.</summary>
    /// <param name="tasks">A job, or a shipment's pickup and delivery.</param>
    public LastingReason? For(RoutingTask[] tasks) => _known.GetOrAdd(tasks[0].Key, _ => Find(tasks));

    private LastingReason? Find(RoutingTask[] tasks)
    {
        var skilled = index.Problem.Vehicles.Where(vehicle => vehicle.HasSkillsFor(tasks[0]));
        var able = skilled.Where(vehicle => Trial.CanCarry(vehicle, tasks));
        var obstacles = Obstacles.None;
        foreach (var vehicle in able)
        {
            var obstacle = Trial.Refute(vehicle, index.RoadsOf(vehicle), tasks);
            if (obstacle == Obstacles.None)
            {
                return null;
            }

            obstacles |= obstacle;
        }

        if (obstacles == Obstacles.None)
        {
            return new(skilled.Any() ? FleetLeftOutReasons.TooLarge : FleetLeftOutReasons.NoSkills, true);
        }

        Vehicle[] vehicles = [.. able];
        var isOutOfReach = (obstacles & (Obstacles.Time | Obstacles.NoWay)) != Obstacles.None;
        var proven = isOutOfReach
            ? tasks.Select(task => WhyOutOfReach(task.Visit, vehicles)).FirstOrDefault(reason => reason is not null)
            : null;
        return new(proven ?? FleetLeftOutReasons.NotAlone(obstacles), proven is not null);
    }

    /// <summary>Why none of some vehicles can make a visit by any route; null if that cannot be proven.</summary>
    private Message? WhyOutOfReach(Visit visit, Vehicle[] vehicles)
    {
        if (visit.Windows.LastOpenUntil(vehicles.Max(vehicle => vehicle.Shift.End)) is null)
        {
            return FleetLeftOutReasons.OpensAfterShifts;
        }

        var place = visit.Place.Index;
        var reaches = vehicles.DistinctBy(vehicle => vehicle.Profile).Select(ReachOf).ToList();
        if (reaches.Min(reach => reach.EarliestArrival(place)) is not { } arrival)
        {
            return FleetLeftOutReasons.NoWayThere;
        }

        if (visit.Windows.FirstOpenFrom(arrival) is not { } beginning)
        {
            return FleetLeftOutReasons.ClosedBeforeReached;
        }

        if (reaches.Max(reach => reach.LatestDeparture(place)) is not { } departure)
        {
            return FleetLeftOutReasons.NoWayBack;
        }

        // The setup may fall to another task at the same place.
        var service = vehicles.Min(visit.ServiceFor);
        return beginning + service > departure ? FleetLeftOutReasons.NoWayBackInShift : null;
    }

    private Reach ReachOf(Vehicle vehicle) =>
        _reaches.GetOrAdd(vehicle.Profile, _ => new(index.Problem, index.Problem.TableOf(vehicle)));
}
