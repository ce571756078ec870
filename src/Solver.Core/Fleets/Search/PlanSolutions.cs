using Solver.Core.Fleets.Checking;
using Solver.Core.Routing;
using Solver.Core.Routing.Search;
using Solver.Core.Routing.Search.Model;
using Solver.Core.Routing.Search.Routes;

namespace Solver.Core.Fleets.Search;

/// <summary>Turns a plan, which has only orders, into a solution with timetables, and back.</summary>
internal static class PlanSolutions
{
    /// <summary>Its arrivals are the search's own, so the replay that it must pass checks the search.</summary>
    public static FleetSolution SolutionOf(Fleet fleet, RoutingModel model, Plan plan)
    {
        var used = model.Vehicles.Where(vehicle => plan.Uses(vehicle.Index));
        FleetRoute RouteOf(VehicleTerms vehicle) =>
            new(fleet.Vehicles[vehicle.Index].Id, StepsOf(model, vehicle, plan.Routes[vehicle.Index].Tasks));
        return FleetReplay.Complete(fleet, [.. used.Select(RouteOf)]);
    }

    /// <summary>
    /// The orders of a legal solution. Another solver's may keep a limit only by a timetable that ours never choose,
    /// and such a route loses tasks.
    /// </summary>
    public static Plan PlanOf(RoutingModel model, FleetSolution solution)
    {
        var routes = solution.Routes.ToDictionary(route => route.VehicleId);
        PlannedRoute? RouteOf(VehicleTerms vehicle)
        {
            var steps = routes.GetValueOrDefault(model.Problem.Vehicles[vehicle.Index].Id)?.Steps ?? [];
            var order = steps.Select(FleetIndex.KeyOf).OfType<TaskKey>().Select(key => model.TaskOfKey[key]);
            return GivenRoutes.Fit(model, vehicle, [.. order]);
        }

        PlannedRoute[] fitting = [.. model.Vehicles.Select(RouteOf).OfType<PlannedRoute>()];
        return fitting.Length == model.Vehicles.Length ? new(fitting) : GivenRoutes.FromSteps(model);
    }

    /// <summary>The timetable of a legal order, in steps that hold only their type, id, arrival and wait.</summary>
    public static List<FleetStep> StepsOf(RoutingModel model, VehicleTerms vehicle, int[] tasks)
    {
        var route = new Route(model, vehicle);
        route.Assign(tasks);
        route.Update();
        route.Schedule();

        var timetable = route.Timetable;
        var breaks = model.Problem.Vehicles[vehicle.Index].Breaks;
        var dawn = model.Dawn;
        List<FleetStep> steps = [new(StepType.Start, dawn + timetable.Departure)];
        for (var position = 0; position <= route.Count; position++)
        {
            var taken = timetable.BreaksAfter(position);
            var pauses = new Pause[taken.Length];
            var leaves = timetable.Leaves[position];
            var arrival = BreakLegs.Drive(vehicle.Roads, route.Legs[position], leaves, taken, pauses).Arrival;
            foreach (var (index, pause) in pauses.Index())
            {
                var id = breaks[timetable.Stages[position] + index].Id;
                steps.Add(new(StepType.Break, dawn + pause.Halts) { Id = id, Waiting = pause.Begins - pause.Halts });
            }

            var task = position < route.Count ? model.Problem.Tasks[tasks[position]] : null;
            var begins = timetable.Leaves[position + 1] - route.WorkAt(position + 1);
            var type = task?.Type ?? StepType.End;
            steps.Add(new(type, dawn + arrival) { Id = task?.Visit.Id, Waiting = begins - arrival });
        }

        return steps;
    }
}
