using Solver.Days.Model;

namespace Solver.Days.Log;

/// <summary>What turns one plan into another.</summary>
/// <param name="Terms">The new terms.</param>
/// <param name="IsDispatched">The new plan's.</param>
/// <param name="Orders">Those that are new or changed.</param>
/// <param name="Vans">Likewise.</param>
/// <param name="RemovedOrders">Their ids.</param>
/// <param name="RemovedVans">Likewise.</param>
public sealed record PlanDiff(
    DayTerms Terms,
    bool IsDispatched,
    IReadOnlyList<OrderEntry> Orders,
    IReadOnlyList<VanEntry> Vans,
    IReadOnlyList<int> RemovedOrders,
    IReadOnlyList<int> RemovedVans)
{
    public static PlanDiff Between(DayPlan before, DayPlan after) => new(
        after.Terms,
        after.IsDispatched,
        [.. after.Orders.Values.Where(entry => entry != before.Orders.GetValueOrDefault(entry.Order.Id))],
        [.. after.Vans.Values.Where(entry => entry != before.Vans.GetValueOrDefault(entry.Van.Id))],
        [.. before.Orders.Keys.Where(id => !after.Orders.ContainsKey(id))],
        [.. before.Vans.Keys.Where(id => !after.Vans.ContainsKey(id))]);

    public DayPlan ApplyTo(DayPlan plan) => new(Terms)
    {
        IsDispatched = IsDispatched,
        Orders = plan.Orders.RemoveRange(RemovedOrders)
            .SetItems(Orders.Select(entry => KeyValuePair.Create(entry.Order.Id, entry))),
        Vans = plan.Vans.RemoveRange(RemovedVans)
            .SetItems(Vans.Select(entry => KeyValuePair.Create(entry.Van.Id, entry))),
    };
}
