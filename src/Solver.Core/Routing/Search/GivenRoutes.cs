using Solver.Core.Routing.Search.Model;
using Solver.Core.Routing.Search.Routes;

namespace Solver.Core.Routing.Search;

/// <summary>Makes a legal plan of orders that come from elsewhere: the vehicles' steps, or a solution.</summary>
internal static class GivenRoutes
{
    /// <summary>The plan that the vehicles' steps give. Their locked tasks must be drivable.</summary>
    public static Plan FromSteps(RoutingModel model) =>
        new([.. model.Vehicles.Select(vehicle => FromSteps(model, vehicle)!)]);

    /// <summary>One vehicle's part of that, or null if its locked tasks are not drivable.</summary>
    public static PlannedRoute? FromSteps(RoutingModel model, VehicleTerms vehicle)
    {
        var steps = model.Problem.Vehicles[vehicle.Index].Steps;
        return Fit(model, vehicle, [.. steps.Select(step => model.TaskOfKey[step.Task])]);
    }

    /// <summary>A route of as many of an order's tasks as fit at their turn; null if its locked ones do not.</summary>
    /// <param name="model">The problem.</param>
    /// <param name="vehicle">Whose route it is.</param>
    /// <param name="order">It has both tasks of a shipment or neither, and the pickup first.</param>
    public static PlannedRoute? Fit(RoutingModel model, VehicleTerms vehicle, int[] order)
    {
        if (order is [])
        {
            return PlannedRoute.Empty;
        }

        var route = new Route(model, vehicle);
        if (TryDrive(order) is { } whole)
        {
            return whole;
        }

        var kept = order.Where(task => model.Tasks[task].IsLocked).ToHashSet();
        var fitting = TryDrive([.. order.Where(kept.Contains)]);
        foreach (var task in order.Where(task => !model.Tasks[task].IsLocked && !model.Tasks[task].FollowsPickup))
        {
            int[] added = [task, model.Tasks[task].Partner];
            kept.UnionWith(added);
            if (TryDrive([.. order.Where(kept.Contains)]) is { } longer)
            {
                fitting = longer;
            }
            else
            {
                kept.ExceptWith(added);
            }
        }

        return fitting;

        PlannedRoute? TryDrive(int[] tasks)
        {
            route.Assign(tasks);
            var hasSkills = tasks.All(task => model.HasSkillsFor(vehicle.Index, task));
            return hasSkills && route.Update() ? route.ToPlanned() : null;
        }
    }
}
