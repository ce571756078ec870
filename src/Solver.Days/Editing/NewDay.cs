using Solver.Core.Messages;
using Solver.Core.Rounds;
using Solver.Core.Routing;
using Solver.Days.Log;
using Solver.Days.Model;

namespace Solver.Days.Editing;

/// <summary>All that a day begins with. Its orders are unplanned.</summary>
/// <param name="Terms">What holds for the whole day.</param>
/// <param name="Vans">One that has no id gets the next above all others.</param>
/// <param name="Orders">They get their ids from 1, in this order.</param>
public sealed record NewDay(DayTerms Terms, IReadOnlyList<Van> Vans, IReadOnlyList<Order> Orders)
{
    /// <summary>The first event of its log.</summary>
    /// <exception cref="DayException">It is illegal.</exception>
    public PlanChanged Begin(DateTimeOffset at)
    {
        DayRules.Check(Terms);
        DayRules.CheckList(Vans, RoutingLimits.MostVehicles, "vans");
        DayRules.CheckList(Orders, RoutingLimits.MostTasks, "orders");
        var blank = new DayPlan(Terms);
        var plan = blank;
        var lastVanId = Vans.Select(van => van.Id).DefaultIfEmpty().Max();
        foreach (var van in Vans)
        {
            DayRules.Check(van);
            DayRules.Demand(
                !plan.Vans.ContainsKey(van.Id), () => new("day.vanIdTwice", $"two vans have the id {van.Id}"));
            plan = plan.With(new VanEntry(van.Id == 0 ? van with { Id = ++lastVanId } : van));
        }

        foreach (var (index, order) in Orders.Index())
        {
            DayRules.Check(order);
            plan = plan.With(new OrderEntry(order with { Id = index + 1 }));
        }

        DayRules.Check(plan);
        var summary = new Message("day.made", "Made the day");
        return new(summary, PlanDiff.Between(blank, plan), Undoing.Barred) { Id = Guid.NewGuid(), At = at };
    }

    /// <summary>The places whose legs it needs.</summary>
    public IEnumerable<Coordinates> Places() => Vans.SelectMany(Edit.PlacesOf).Concat(Orders.SelectMany(Edit.PlacesOf));
}
