using Solver.Core.Routing;

namespace Solver.Core.Fleets.Checking;

/// <summary>The rules on what comes before what in one route, whatever the times.</summary>
internal static class RouteOrder
{
    public static IEnumerable<Violation> FindViolations(FleetIndex index, FleetRoute route)
    {
        var vehicle = index.Vehicle(route.VehicleId);
        return OfShipments(index, route).Concat(OfBreaks(vehicle, route)).Concat(OfLocks(vehicle, route));
    }

    private static IEnumerable<Violation> OfShipments(FleetIndex index, FleetRoute route)
    {
        // By the id of each delivery that is aboard: the step of its pickup.
        var aboard = new Dictionary<ulong, int>();
        foreach (var (position, step) in route.Steps.Index())
        {
            if (FleetIndex.KeyOf(step) is not { Type: not StepType.Job } key)
            {
                continue;
            }

            var partner = index.PartnerOf(index.Task(key)).Visit.Id;
            if (key.Type == StepType.Pickup)
            {
                aboard[partner] = position;
            }
            else if (!aboard.Remove(key.Id))
            {
                yield return Violations.NotPickedUp(partner).At(route, position);
            }
        }

        foreach (var (delivery, pickupStep) in aboard)
        {
            yield return Violations.NotDelivered(delivery).At(route, pickupStep);
        }
    }

    private static IEnumerable<Violation> OfBreaks(Vehicle vehicle, FleetRoute route)
    {
        ulong[] due = [.. vehicle.Breaks.Select(rest => rest.Id)];
        ulong[] taken = [.. route.Steps.Where(step => step.Type == StepType.Break).Select(step => step.Id!.Value)];
        foreach (var id in due.Except(taken))
        {
            yield return Violations.MissingBreak(id).In(route);
        }

        if (!due.Intersect(taken).SequenceEqual(taken))
        {
            yield return Violations.BreakOrder().In(route);
        }
    }

    /// <summary>A locked task that this route does not serve at all is found by <see cref="FleetReplay"/>.</summary>
    private static IEnumerable<Violation> OfLocks(Vehicle vehicle, FleetRoute route)
    {
        TaskKey[] locked = [.. vehicle.Steps.Where(step => step.IsLocked).Select(step => step.Task)];
        if (locked.Length < 2)
        {
            return [];
        }

        var positions = route.Steps.Index().ToLookup(step => FleetIndex.KeyOf(step.Item), step => step.Index);
        var served = locked.Where(task => positions.Contains(task))
            .Select(task => (Task: task, Position: positions[task].First()))
            .ToList();
        return served.Zip(served.Skip(1))
            .Where(pair => pair.Second.Position < pair.First.Position)
            .Select(pair => Violations.LockedOrder(pair.First.Task).At(route, pair.Second.Position));
    }
}
