using Solver.Core.Routing.Search.Model;
using Solver.Core.Routing.Search.Routes;

namespace Solver.Core.Tests.Fleets.Search;

/// <summary>
/// Orders of tasks that a vehicle has the skills for, and that hold each shipment whole and in order.
/// </summary>
internal static class Orders
{
    public static IEnumerable<int[]> All(RoutingModel model, int vehicle) =>
        Extensions([], [.. Enumerable.Range(0, model.TaskCount).Where(task => model.HasSkillsFor(vehicle, task))])
            .Where(order => HoldsWholeShipments(model, order));

    public static int[] Any(RoutingModel model, int vehicle, Random random) =>
        random.GetItems([.. All(model, vehicle)], 1)[0];

    /// <summary>A new route of an order, or null if that is illegal.</summary>
    public static Route? Drive(RoutingModel model, int vehicle, ReadOnlySpan<int> order)
    {
        var route = new Route(model, model.Vehicles[vehicle]);
        route.Assign(order);
        return route.Update() ? route : null;
    }

    private static IEnumerable<int[]> Extensions(int[] order, int[] tasks) =>
        tasks.Except(order).SelectMany(task => Extensions([.. order, task], tasks)).Prepend(order);

    private static bool HoldsWholeShipments(RoutingModel model, int[] order) => order.All(task =>
    {
        var terms = model.Tasks[task];
        var partnerAt = Array.IndexOf(order, terms.Partner);
        return terms.Partner == TaskTerms.None
            || (partnerAt >= 0 && terms.FollowsPickup == (partnerAt < Array.IndexOf(order, task)));
    });
}
