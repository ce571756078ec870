using Solver.Core.Messages;
using Solver.Days.Model;
using Solver.Days.Standings;

namespace Solver.Days.Planning;

/// <summary>Writes routes into a plan, so that no order is on two of them.</summary>
internal static class PlanRoutes
{
    /// <summary>Gives some vans their open stops, and takes those stops' orders off all other vans.</summary>
    public static DayPlan WithRoutes(
        this DayPlan plan, Standing standing, IReadOnlyDictionary<int, IReadOnlyList<StopKey>> open)
    {
        var routed = open.Values.SelectMany(stops => stops).Select(stop => stop.Order).ToHashSet();
        foreach (var entry in plan.Vans.Values)
        {
            var van = entry.Van.Id;
            var route = open.TryGetValue(van, out var stops)
                ? [.. ClosedStops(standing.Vans[van], stops, routed), .. stops]
                : entry.Route.Where(stop => !routed.Contains(stop.Order)).ToList();
            plan = route.SequenceEqual(entry.Route) ? plan : plan.With(entry with { Route = route });
        }

        return plan;
    }

    /// <summary>The same for one van.</summary>
    public static DayPlan WithRoute(this DayPlan plan, Standing standing, int van, IReadOnlyList<StopKey> open) =>
        plan.WithRoutes(standing, new Dictionary<int, IReadOnlyList<StopKey>> { [van] = open });

    /// <summary>Takes an order off every route, and unlocks it.</summary>
    public static DayPlan WithUnplanned(this DayPlan plan, int order, Message? reason)
    {
        foreach (var entry in plan.Vans.Values.Where(entry => entry.Route.Any(stop => stop.Order == order)))
        {
            plan = plan.With(entry with { Route = [.. entry.Route.Where(stop => stop.Order != order)] });
        }

        return plan.With(plan.Orders[order] with { IsLocked = false, LeftOutBecause = reason });
    }

    /// <summary>They stay at the head of the route, so that a stop whose report is undone is the next again.</summary>
    private static IEnumerable<StopKey> ClosedStops(VanStanding van, IReadOnlyList<StopKey> open, HashSet<int> routed)
    {
        var reported = van.Outcomes.Select(fact => fact.Report.Stop!.Value).ToHashSet();
        bool IsElsewhere(int order) => routed.Contains(order) && !open.Any(stop => stop.Order == order);
        return van.Entry.Route.Where(
            stop => reported.Contains(stop) && !open.Contains(stop) && !IsElsewhere(stop.Order));
    }
}
