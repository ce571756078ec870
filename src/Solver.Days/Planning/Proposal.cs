using Solver.Core.Fleets;
using Solver.Core.Messages;
using Solver.Days.Model;
using Solver.Days.Standings;
using Solver.Days.Timing;

namespace Solver.Days.Planning;

/// <summary>What a search has found.</summary>
/// <param name="Routes">By a van's id: the stops that it is to make. A van that is not here makes none.</param>
/// <param name="LeftOut">By an order's id: why it is on none of them.</param>
public sealed record Proposal(
    IReadOnlyDictionary<int, IReadOnlyList<StopKey>> Routes, IReadOnlyDictionary<int, Message> LeftOut)
{
    /// <summary>After the dispatch, a change to a route must save what so many seconds of a van cost.</summary>
    internal const int SecondsWorthAChange = 300;

    /// <summary>The stops that vans were on their way to, which the search took as done.</summary>
    internal IReadOnlySet<StopKey> Committed { get; init; } = new HashSet<StopKey>();

    /// <summary>Reads the solution of a fleet that <see cref="Optimiser"/> has made.</summary>
    public static Proposal Of(FleetSolution solution)
    {
        static IReadOnlyList<StopKey> StopsOf(FleetRoute route) =>
            [.. route.Steps.Where(FleetMaker.IsTask).Select(step => FleetMaker.StopOf(step.Id!.Value))];
        var leftOut = solution.Unassigned.DistinctBy(task => FleetMaker.StopOf(task.Task.Id).Order)
            .ToDictionary(task => FleetMaker.StopOf(task.Task.Id).Order, task => FleetLeftOutReasons.Of(task.Reason!));
        return new(solution.Routes.ToDictionary(route => (int)route.VehicleId, StopsOf), leftOut);
    }

    /// <summary>
    /// The plan with these routes. An order that the search was not given stays where it is: before the new stops of a
    /// van that is on its way there, or on a van that was left as it is. One that is aboard and no longer fits goes
    /// last.
    /// </summary>
    internal DayPlan ApplyTo(Outlook day)
    {
        var standing = day.Standing;
        var placed = Routes.Values.SelectMany(route => route).ToHashSet();
        var searched = placed.Select(stop => stop.Order).Concat(LeftOut.Keys).ToHashSet();
        var routes = new Dictionary<int, IReadOnlyList<StopKey>>();
        foreach (var van in standing.Vans.Values)
        {
            var found = Routes.GetValueOrDefault(van.Id, []);
            var committed = van.Open.Take(1).Where(Committed.Contains).ToList();
            bool Stays(int order) =>
                standing.Orders[order].Carrier == van.Id || committed.Exists(stop => stop.Order == order);
            var staying = van.Open.Where(stop => !searched.Contains(stop.Order) || Stays(stop.Order));
            List<StopKey> route = [.. committed.Union(found).Union(staying)];
            routes[van.Id] = day.Plan.IsDispatched && IsNeedlessReordering(day, van, route) ? van.Open : route;
        }

        var plan = day.Plan.WithRoutes(standing, routes);
        var routed = routes.Values.SelectMany(route => route).Select(stop => stop.Order).ToHashSet();
        foreach (var (order, reason) in LeftOut.Where(left => !routed.Contains(left.Key)))
        {
            plan = plan.WithUnplanned(order, Explained(reason, plan.Orders[order].Order, plan));
        }

        return plan;
    }

    /// <summary>
    /// A van is loaded for its order of stops, and its driver knows it. A new one must be worth that.
    /// </summary>
    private static bool IsNeedlessReordering(Outlook day, VanStanding van, List<StopKey> route)
    {
        if (route.Count != van.Open.Count || route.Except(van.Open).Any())
        {
            return false;
        }

        var present = day.ForecastOf(van.Id);
        var proposed = day.ForecastOf(van with { Open = route });
        return proposed.Breaches.Count == present.Breaches.Count
            ? present.Seconds - proposed.Seconds < SecondsWorthAChange
            : proposed.Breaches.Count > present.Breaches.Count;
    }

    /// <summary>To the search a pin is a skill, which its reasons must not give away.</summary>
    private static Message Explained(Message reason, Order order, DayPlan plan)
    {
        if (order.PinnedTo is not { } id)
        {
            return reason;
        }

        var van = plan.Vans[id].Van;
        return reason.Code == "unassigned.noSkills" && van.HasSkillsFor(order)
            ? new Message(
                "day.pinnedToIdle",
                $"only {van.Name} may take it, and that van is out of service, or its locked stops do not fit")
            : new Message("day.pinnedAndLeftOut", $"{reason} (only {van.Name} may take it)");
    }
}
