using Solver.Core.Messages;
using Solver.Days.Model;
using Solver.Days.Planning;
using Solver.Days.Standings;
using Solver.Days.Timing;

namespace Solver.Days.Editing;

/// <summary>The edits of orders, but for their <see cref="Moves"/>.</summary>
internal sealed class OrderEdits(Outlook day)
{
    private DayPlan Plan => day.Plan;

    /// <summary>Refuses an order that is done with, saying how.</summary>
    public static OrderStanding DemandOpen(OrderStanding order, bool mayHaveFailed = false)
    {
        var number = order.Order.Number;
        var objection = order switch
        {
            { State: OrderState.Done } => new Message("day.isDone", $"order {number} is already done"),
            { State: OrderState.Cancelled } => new Message("day.isCancelled", $"order {number} is cancelled"),
            { Entry.CarriedTo: { } date } =>
                new Message("day.isCarried", $"order {number} has been carried over to {date:O}"),
            { State: OrderState.Failed } when !mayHaveFailed =>
                new Message("day.hasFailed", $"order {number} has failed; give it another try first"),
            _ => null,
        };
        return objection is null ? order : throw new DayException(objection);
    }

    /// <summary>The plan in which an order's goods have left their van, and wait for another.</summary>
    public static DayPlan HandedOver(DayPlan plan, Outlook day, OrderStanding order, HandoverPlace place)
    {
        var van = day.Standing.Vans[order.Carrier!.Value];
        var site = place == HandoverPlace.Depot ? van.Van.Start : van.Site with { Name = van.Van.Name };
        var entry = plan.Orders[order.Id] with { Handover = new(site, day.State.Version + 1) };
        return plan.With(entry).WithUnplanned(order.Id, Reasons.Waits(site.Name));
    }

    public Change Add(IReadOnlyList<Order> orders)
    {
        var entries =
            orders.Select((order, index) => new OrderEntry(order with { Id = day.State.LastOrderId + 1 + index }));
        var summary = orders is [var only]
            ? new Message("day.orderAdded", $"Added order {only.Number}")
            : new Message("day.ordersAdded", $"Added {orders.Count} orders");
        return new(summary, entries.Aggregate(Plan, (plan, entry) => plan.With(entry)));
    }

    public Change Change(Order changed)
    {
        var order = DemandOpen(day.Standing.Order(changed.Id), mayHaveFailed: true);
        static (bool, bool) ShapeOf(Order order) => (order.Pickup is null, order.DropOff is null);
        var plan = Plan.With(order.Entry with { Order = changed, LeftOutBecause = null });
        if (ShapeOf(changed) != ShapeOf(order.Order))
        {
            // A phone may yet report on the stops that it was given.
            DayRules.Demand(
                !Plan.IsDispatched,
                () => new(
                    "day.shapeIsFixed",
                    "after the dispatch an order cannot gain or lose a stop; cancel it, and add another"));
            plan = plan.WithUnplanned(order.Id, reason: null);
        }

        return new(new Message("day.orderChanged", $"Changed order {changed.Number}"), plan);
    }

    public Change Remove(int id)
    {
        var order = DemandOpen(day.Standing.Order(id), mayHaveFailed: true);
        var number = order.Order.Number;
        var plan = Plan.WithUnplanned(id, reason: null);
        return Plan.IsDispatched
            ? new(
                new("day.orderCancelled", $"Cancelled order {number}"),
                plan.With(plan.Orders[id] with { IsCancelled = true }))
            : new(new("day.orderRemoved", $"Removed order {number}"), plan with { Orders = plan.Orders.Remove(id) });
    }

    public Change Lock(IReadOnlyList<int> ids, bool isLocked)
    {
        var orders = ids.Distinct().Select(id => DemandOpen(day.Standing.Order(id))).ToList();
        DayRules.Demand(
            orders is [_, ..] && orders.TrueForAll(order => order.State == OrderState.Planned),
            () => new("day.lockUnplanned", "only orders that are on a van can be locked or unlocked"));
        var numbers = orders is [var only] ? only.Order.Number : $"{orders[0].Order.Number}, … ({orders.Count})";
        var summary = isLocked
            ? new Message("day.locked", $"Locked {numbers}")
            : new Message("day.unlocked", $"Unlocked {numbers}");
        return new(
            summary, orders.Aggregate(Plan, (plan, order) => plan.With(order.Entry with { IsLocked = isLocked })));
    }

    public Change HandOver(int id, HandoverPlace place)
    {
        var order = DemandOpen(day.Standing.Order(id), mayHaveFailed: true);
        var number = order.Order.Number;
        DayRules.Demand(
            order.Carrier is not null, () => new("day.onNoVan", $"the goods of order {number} are aboard no van"));
        return new(new("day.handedOver", $"Unloaded order {number}"), HandedOver(Plan, day, order, place));
    }

    /// <summary>Goods that are still aboard go back into their van's route.</summary>
    public Change Retry(int id)
    {
        var order = DemandOpen(day.Standing.Order(id), mayHaveFailed: true);
        var number = order.Order.Number;
        DayRules.Demand(order.State == OrderState.Failed, () => new("day.notFailed", $"order {number} has not failed"));
        var plan = Plan.With(order.Entry with { RetriedAt = day.State.Version + 1 }).WithUnplanned(id, reason: null);
        if (order.Carrier is { } carrier && day.Standing.Vans[carrier] is { Entry.IsOutOfService: false } van)
        {
            plan = plan.WithRoute(day.Standing, carrier, new Insertion(day, van, order).Best());
        }

        return new(new("day.retried", $"Gave order {number} another try"), plan);
    }
}
