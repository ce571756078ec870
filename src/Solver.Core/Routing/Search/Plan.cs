using Solver.Core.Routing.Search.Model;

namespace Solver.Core.Routing.Search;

/// <summary>A legal route for each vehicle. It never changes.</summary>
/// <param name="Routes">By vehicle.</param>
internal sealed record Plan(PlannedRoute[] Routes)
{
    public int LastReturn => Routes.Max(route => route.Return);

    public static Plan Empty(int vehicles) => new([.. Enumerable.Repeat(PlannedRoute.Empty, vehicles)]);

    /// <summary>Whether a vehicle serves any task.</summary>
    public bool Uses(int vehicle) => Routes[vehicle].Tasks.Length > 0;

    public Grade GradeBy(Objective objective) => Grade.Of(Routes, objective);

    /// <summary>By task: its vehicle, or <see cref="TaskTerms.None"/>.</summary>
    public int[] VehiclesOfTasks(int taskCount)
    {
        var vehicles = new int[taskCount];
        Array.Fill(vehicles, TaskTerms.None);
        for (var vehicle = 0; vehicle < Routes.Length; vehicle++)
        {
            foreach (var task in Routes[vehicle].Tasks)
            {
                vehicles[task] = vehicle;
            }
        }

        return vehicles;
    }

    /// <summary>The same with other routes for some vehicles.</summary>
    public Plan With(IEnumerable<(int Vehicle, PlannedRoute Route)> replacements)
    {
        PlannedRoute[] routes = [.. Routes];
        foreach (var (vehicle, route) in replacements)
        {
            routes[vehicle] = route;
        }

        return new(routes);
    }
}
