using Solver.Core.Messages;
using Solver.Days.Model;
using Solver.Days.Planning;
using Solver.Days.Standings;
using Solver.Days.Timing;

namespace Solver.Days.Editing;

/// <summary>The edits of vans.</summary>
internal sealed class VanEdits(Outlook day)
{
    private DayPlan Plan => day.Plan;

    public Change Put(Van van) => van.Id == 0
        ? new(
            new("day.vanAdded", $"Added {van.Name}"),
            Plan.With(new VanEntry(van with { Id = day.State.LastVanId + 1 })))
        : new(
            new("day.vanChanged", $"Changed {van.Name}"), Plan.With(day.Standing.Van(van.Id).Entry with { Van = van }));

    /// <summary>Orders that were pinned to it become free.</summary>
    public Change Remove(int id)
    {
        var van = day.Standing.Van(id);
        DayRules.Demand(
            !Plan.IsDispatched,
            () => new("day.vanIsOnRecord", "after the dispatch a van stays on record; take it out of service instead"));
        var plan = WithoutOrders(Plan, van, Reasons.TakenOff(van.Van.Name));
        foreach (var entry in plan.Orders.Values.Where(entry => entry.Order.PinnedTo == id))
        {
            plan = plan.With(entry with { Order = entry.Order with { PinnedTo = null } });
        }

        return new(new("day.vanRemoved", $"Removed {van.Van.Name}"), plan with { Vans = plan.Vans.Remove(id) });
    }

    /// <summary>Failed orders are unloaded too, since they may get another try.</summary>
    public Change TakeOut(int id, HandoverPlace place)
    {
        var van = day.Standing.Van(id);
        var plan = WithoutOrders(Plan, van, Reasons.VanOutOfService(van.Van.Name));
        foreach (var order in van.Aboard.Where(order => order.IsOpen || order.IsLeftOver))
        {
            plan = OrderEdits.HandedOver(plan, day, order, place);
        }

        var summary = new Message("day.takenOut", $"Took {van.Van.Name} out of service");
        return new(summary, plan.With(plan.Vans[id] with { IsOutOfService = true }));
    }

    public Change PutBack(int id)
    {
        var van = day.Standing.Van(id);
        var summary = new Message("day.putBack", $"Put {van.Van.Name} back into service");
        return new(summary, Plan.With(van.Entry with { IsOutOfService = false }));
    }

    private static DayPlan WithoutOrders(DayPlan plan, VanStanding van, Message reason) =>
        van.Open.Select(stop => stop.Order).Distinct()
            .Aggregate(plan, (rest, order) => rest.WithUnplanned(order, reason));
}
