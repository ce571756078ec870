using Solver.Core.Fleets.Checking;
using Solver.Core.Fleets.Checking.LeftOut;
using Solver.Core.Routing;

namespace Solver.Core.Fleets;

/// <summary>Makes a solution that <see cref="FleetSolution.IsUntimed"/> fit for the replay.</summary>
internal static class UntimedRoutes
{
    /// <summary>
    /// Gives each route a legal timetable if it has one. That is certain for what VRPLIB can state: one window to a
    /// task, and neither breaks nor traffic. A route with an unknown vehicle or task is left to the replay.
    /// </summary>
    public static FleetSolution Timed(Fleet fleet, FleetSolution solution)
    {
        if (!solution.IsUntimed)
        {
            return solution;
        }

        // The file does not say whether a customer is a job, a pickup or a delivery. Its number is unique.
        var index = FleetIndex.Of(fleet);
        var types = fleet.Routing.Tasks.ToLookup(task => task.Visit.Id, task => task.Type);
        TaskKey KeyOf(ulong id) => new(types[id].FirstOrDefault(StepType.Job), id);
        FleetRoute Time(FleetRoute route)
        {
            var keys = route.Steps.Where(step => step.Type.IsTask()).Select(step => KeyOf(step.Id!.Value)).ToList();
            if (!index.HasVehicle(route.VehicleId) || !keys.TrueForAll(index.HasTask))
            {
                var steps = keys.Select(key => new FleetStep(key.Type, 0) { Id = key.Id });
                return route with { Steps = [route.Steps[0], .. steps, route.Steps[^1]] };
            }

            var vehicle = index.Vehicle(route.VehicleId);
            var timetables = Timetables.For(vehicle, index.RoadsOf(vehicle), [.. keys.Select(index.Task)]).ToList();
            return timetables.MinBy(timetable => new RouteReplay(index, timetable).Findings.Count())!;
        }

        return solution with
        {
            Routes = [.. solution.Routes.Select(Time)],
            Unassigned = [.. solution.Unassigned.Select(task => task with { Task = KeyOf(task.Task.Id) })],
            IsUntimed = false,
        };
    }

    /// <summary>The first violation, or else an untrue cost, or null. A file need claim no cost.</summary>
    public static Violation? FindFault(Fleet fleet, FleetSolution untimed)
    {
        var timed = Timed(fleet, untimed);
        if (FleetReplay.FindViolations(fleet, timed) is [var first, ..])
        {
            return first;
        }

        // PyVRP writes a cost in whole multiples of its last decimal.
        var units = FleetReplay.Restate(fleet, timed).Cost;
        var cost = (fleet.Vrplib ?? default).InUnitOfFile(units);
        var claimed = (untimed.Vrplib ?? default).InUnitOfFile(untimed.Cost);
        return claimed == cost || claimed == units || claimed == 0
            ? null
            : Violations.UntrueFigure("cost", claimed, cost);
    }
}
