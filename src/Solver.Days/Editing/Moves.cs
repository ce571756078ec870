using Solver.Core.Messages;
using Solver.Days.Model;
using Solver.Days.Planning;
using Solver.Days.Standings;
using Solver.Days.Timing;

namespace Solver.Days.Editing;

/// <summary>Moves an order onto a van, off it, or within it.</summary>
internal sealed class Moves(Outlook day)
{
    public Change Move(MoveOrder move)
    {
        var order = DemandMovable(move.Order, move.Van);
        var number = order.Order.Number;
        if (move.Van is not { } id)
        {
            DayRules.Demand(order.Van is not null, () => new("day.isUnplanned", $"order {number} is on no van"));
            var reason = Reasons.TakenOff(day.Plan.Vans[order.Van.Value].Van.Name);
            return new(
                new("day.unplanned", $"Took order {number} off its van"), day.Plan.WithUnplanned(order.Id, reason));
        }

        var van = day.Standing.Van(id);
        DayRules.Demand(!van.Entry.IsOutOfService, () => Reasons.VanOutOfService(van.Van.Name));
        var route = move.Position is { } position
            ? RouteWith(van, order, new(order.Id, move.Stop ?? order.Order.LastStop().Kind), position)
            : new Insertion(day, van, order).Best();
        var plan = day.Plan.With(order.Entry with { LeftOutBecause = null, IsLocked = false });
        var summary = order.Van == id
            ? new Message("day.movedWithin", $"Moved order {number} within {van.Van.Name}")
            : new Message("day.moved", $"Moved order {number} to {van.Van.Name}");
        return new(summary, plan.WithRoute(day.Standing, id, route));
    }

    /// <summary>Refuses an order that cannot go to a van, or to none.</summary>
    public OrderStanding DemandMovable(int id, int? van)
    {
        var order = OrderEdits.DemandOpen(day.Standing.Order(id));
        var number = order.Order.Number;
        DayRules.Demand(
            !(order.Entry.IsLocked && order.State == OrderState.Planned),
            () => new("day.isLocked", $"order {number} is locked; unlock it first"));
        DayRules.Demand(
            order.Carrier is null || order.Carrier == van,
            () => new(
                "day.isAboard",
                $"the goods of order {number} are aboard {day.Plan.Vans[order.Carrier!.Value].Van.Name}; "
                + $"unload them first, so that another van can fetch them"));
        return order;
    }

    private List<StopKey> RouteWith(VanStanding van, OrderStanding order, StopKey stop, int position)
    {
        var isWithin = van.Open.Contains(stop);
        DayRules.Demand(
            isWithin || order.StopsNeeded(van.HasLeft).Contains(stop) || stop.Kind == StopKind.Fetch,
            () => new("day.noSuchStop", $"order {order.Order.Number} has no such stop left"));
        List<StopKey> route = [.. van.Open.Where(other => other != stop)];
        var lastPosition = route.Count(other => isWithin || other.Order != order.Id);
        DayRules.CheckRange(position, 0, lastPosition, "position");
        if (!isWithin)
        {
            // Another van may have the goods from its start, and need no stop to fetch them.
            var kind = order.StopsNeeded(van.HasLeft).Contains(stop) ? stop.Kind : StopKind.DropOff;
            return new Insertion(day, van, order).Best((kind, position));
        }

        route.Insert(position, stop);
        DayRules.Demand(
            route.FindAll(other => other.Order == order.Id) is not [{ Kind: StopKind.DropOff }, _],
            () => new("day.dropOffFirst", $"order {order.Order.Number} must be taken on before its drop-off"));
        return route;
    }
}
