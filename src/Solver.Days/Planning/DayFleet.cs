using Solver.Core.Fleets;
using Solver.Days.Model;
using Solver.Days.Timing;
using Solver.Days.Travel;

namespace Solver.Days.Planning;

/// <summary>Makes a fleet of a day that has not begun, for a file that people read too.</summary>
public static class DayFleet
{
    /// <summary>
    /// Each task has its order's id, and each vehicle its van's. Costs are in thousandths of the prices.
    /// </summary>
    /// <exception cref="ArgumentException">The engine does not take it.</exception>
    public static Fleet Of(DayTerms terms, IEnumerable<Van> vans, IEnumerable<Order> orders, ILegs legs)
    {
        static IEnumerable<(StopKey, OrderStop)> StopOf(Order order, StopKind kind, OrderStop? stop) =>
            stop is null ? [] : [(new(order.Id, kind), stop)];
        static Errand ErrandOf(Order order) => new(
            order, [.. StopOf(order, StopKind.Pickup, order.Pickup), .. StopOf(order, StopKind.DropOff, order.DropOff)])
        {
            OnlyVan = order.PinnedTo,
        };
        static VanRest WholeDayOf(Van van) => new(van, van.Start.Location, van.Shift.Start) { Break = van.Break };
        return new FleetMaker(terms, legs) { IsForReaders = true }
            .Make([.. vans.Select(WholeDayOf)], [.. orders.Select(ErrandOf)]);
    }
}
