using Solver.Days.Log;

namespace Solver.Days.Standings;

/// <summary>Finds what drivers must be told.</summary>
internal static class RouteChanges
{
    /// <summary>
    /// What a step from one state to the next changes for each van. Before the dispatch that is nothing.
    /// </summary>
    public static List<RouteChange> Between(DayState before, DayState after)
    {
        if (!after.Plan.IsDispatched)
        {
            return [];
        }

        var earlier = Standing.Of(before);
        var later = Standing.Of(after);
        var changes = new List<RouteChange>();
        foreach (var van in later.Vans.Values)
        {
            var old = before.Plan.IsDispatched ? earlier.Vans.GetValueOrDefault(van.Id) : null;
            var oldStops = old?.Open ?? [];
            List<int> oldOrders = [.. oldStops.Select(stop => stop.Order).Distinct()];
            List<int> orders = [.. van.Open.Select(stop => stop.Order).Distinct()];
            List<int> edited =
                [.. orders.Intersect(oldOrders).Where(id => earlier.Orders[id].Order != later.Orders[id].Order)];
            var isVanEdited = old is not null
                && (old.Van != van.Van || old.Entry.IsOutOfService != van.Entry.IsOutOfService);
            if (isVanEdited || edited.Count > 0 || !oldStops.SequenceEqual(van.Open))
            {
                changes.Add(new(
                    van.Id,
                    Added: [.. orders.Except(oldOrders)],
                    Removed: [.. oldOrders.Except(orders)],
                    edited,
                    IsReordered: !oldStops.Intersect(van.Open).SequenceEqual(van.Open.Intersect(oldStops)),
                    HasNewNextStop: !oldStops.Take(1).SequenceEqual(van.Open.Take(1))));
            }
        }

        return changes;
    }
}
