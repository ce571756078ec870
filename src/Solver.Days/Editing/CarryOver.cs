using Solver.Core.Messages;
using Solver.Days.Log;
using Solver.Days.Model;
using Solver.Days.Standings;
using Solver.Days.Timing;

namespace Solver.Days.Editing;

/// <summary>Takes a day's failed and unplanned orders into another day. Both events must be stored together.</summary>
public static class CarryOver
{
    /// <summary>
    /// The orders as the other day gets them. Goods that were picked up come back to the depot with their van.
    /// </summary>
    /// <exception cref="DayException">There are none.</exception>
    public static List<Order> OrdersOf(DayState source, DayPlan target)
    {
        Order Carried(OrderStanding order)
        {
            var pinnedName = order.Order.PinnedTo is { } id ? source.Plan.Vans[id].Van.Name : null;
            var namesake =
                target.Vans.Values.FirstOrDefault(entry => Names.Comparer.Equals(entry.Van.Name, pinnedName));
            var isPickedUp = order.Carrier is not null || order.WaitsAt is not null;
            return order.Order with { Pickup = isPickedUp ? null : order.Order.Pickup, PinnedTo = namesake?.Van.Id };
        }

        List<Order> orders = [.. Standing.Of(source).Orders.Values.Where(order => order.IsLeftOver).Select(Carried)];
        DayRules.Demand(orders.Count > 0, () => new("day.nothingToCarry", "no order has failed or is unplanned"));
        return orders;
    }

    /// <summary>
    /// The event of the day that gives them up. It cannot be undone, or an order would be on two days.
    /// </summary>
    public static PlanChanged GiveUp(Outlook source, DateOnly to, Guid id)
    {
        var orders = source.Standing.Orders.Values.Where(order => order.IsLeftOver).ToList();
        var plan = orders.Aggregate(source.Plan, (rest, order) => rest.With(order.Entry with { CarriedTo = to }));
        var summary = new Message("day.carriedOut", $"Carried orders over to {to:O}: {orders.Count}");
        return Editor.EventOf(source, new(summary, plan, Undoing.Barred), id);
    }

    /// <summary>The event of the day that takes them. It cannot be undone, or they would be on no day.</summary>
    /// <exception cref="DayException">They do not fit there, as when it has one of their numbers already.</exception>
    public static PlanChanged Take(Outlook target, IReadOnlyList<Order> orders, DateOnly from, Guid id)
    {
        var summary = new Message("day.carriedIn", $"Carried orders over from {from:O}: {orders.Count}");
        return Editor.EventOf(target, new(summary, new OrderEdits(target).Add(orders).Plan, Undoing.Barred), id);
    }
}
