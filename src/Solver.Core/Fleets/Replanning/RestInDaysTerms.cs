using Solver.Core.Fleets.Checking;
using Solver.Core.Fleets.Checking.LeftOut;

namespace Solver.Core.Fleets.Replanning;

/// <summary>Tells a solution of a <see cref="RestOfDay"/> without what was made up for it.</summary>
internal static class RestInDaysTerms
{
    /// <summary>A vehicle's route, or the way straight to its end if it is under way; null if it has neither.</summary>
    public static FleetRoute? RouteOf(RestOfDay rest, FleetSolution solution, VehicleDay vehicle, long[] ballast)
    {
        var route = solution.Routes.FirstOrDefault(route => route.VehicleId == vehicle.Vehicle.Id)
            ?? (vehicle.IsUnderWay ? WayToEnd(FleetIndex.Of(rest.Fleet), vehicle.Vehicle.Id) : null);
        if (route is null)
        {
            return null;
        }

        var steps = new List<FleetStep>();
        var priority = 0L;
        foreach (var step in route.Steps)
        {
            var loaded = step with { Load = [.. step.Load.Zip(ballast, (goods, other) => goods + other)] };
            if (FleetIndex.KeyOf(step) is not { } key)
            {
                steps.Add(loaded);
            }
            else if (rest.Originals.TryGetValue(key, out var task))
            {
                steps.Add(loaded with { Type = task.Type, Id = task.Visit.Id });
                priority += task.Priority;
            }
        }

        return route with { Steps = steps, Priority = priority };
    }

    /// <summary>A task that the rest leaves out. A made-up skill that nobody has is that for the depot.</summary>
    public static UnassignedTask Unassigned(RestOfDay rest, UnassignedTask unassigned)
    {
        var task = rest.Originals[unassigned.Task];
        var lacksOnlyGoods = unassigned.Reason == FleetLeftOutReasons.NoSkills.Text
            && VehicleDay.NeedsLoading(task)
            && rest.Fleet.Vehicles.Any(vehicle => vehicle.HasSkillsFor(task));
        var reason = lacksOnlyGoods ? FleetLeftOutReasons.GoodsAtDepot.Text : unassigned.Reason;
        return unassigned with { Task = task.Key, Reason = reason };
    }

    /// <summary>It may be late or beyond a limit, since the vehicle has no choice.</summary>
    private static FleetRoute? WayToEnd(FleetIndex index, ulong vehicleId)
    {
        var vehicle = index.Vehicle(vehicleId);
        var roads = index.RoadsOf(vehicle);
        return roads.HasWay(roads.Leg(vehicle.Start?.Index, vehicle.End?.Index))
            ? new RouteReplay(index, Timetables.Draft(vehicle, roads, [], vehicle.Shift.Start)).Route
            : null;
    }
}
