using System.Runtime.CompilerServices;
using Solver.Core.Messages;
using Solver.Days.Log;
using Solver.Days.Model;

namespace Solver.Days.Standings;

/// <summary>How a day's orders and vans stand: what the plan comes to, given the facts.</summary>
/// <remarks>
/// A report may come late, from a phone that has not heard of an edit, and either may be undone. So neither changes the
/// other. This is worked out from both, and a fact wins where they disagree. For any plan and any facts, an order is
/// then in one state and on at most one van, and that van has its goods or a stop at which it gets them.
/// </remarks>
public sealed class Standing
{
    private static readonly ConditionalWeakTable<DayState, Standing> Known = [];

    private readonly DayPlan _plan;
    private readonly ILookup<int, Fact> _factsOfVan;

    /// <summary>The van on whose route in the plan each stop is.</summary>
    private readonly Dictionary<StopKey, int> _plannedVans = [];

    public Standing(DayPlan plan, IReadOnlyList<Fact> facts)
    {
        _plan = plan;
        _factsOfVan = facts.ToLookup(fact => fact.Van);
        foreach (var entry in plan.Vans.Values)
        {
            foreach (var stop in entry.Route)
            {
                _plannedVans[stop] = entry.Van.Id;
            }
        }

        var factsOfOrder = facts.SelectMany(OrdersNamedBy, (fact, order) => (fact, order))
            .ToLookup(named => named.order, named => named.fact);
        Orders = plan.Orders.Values.Select(entry => Assign(OrderFacts.Read(entry, [.. factsOfOrder[entry.Order.Id]])))
            .ToDictionary(order => order.Id);
        var carried = Orders.Values.ToLookup(order => order.Carrier);
        Vans = plan.Vans.Values.Select(entry => StandingOf(entry, [.. carried[entry.Van.Id]]))
            .ToDictionary(van => van.Id);
    }

    /// <summary>By their ids, and in that order.</summary>
    public IReadOnlyDictionary<int, OrderStanding> Orders { get; }

    /// <summary>Likewise.</summary>
    public IReadOnlyDictionary<int, VanStanding> Vans { get; }

    /// <summary>It is worked out once for each state.</summary>
    public static Standing Of(DayState state) => Known.GetValue(state, key => new(key.Plan, key.Facts));

    /// <exception cref="DayException">The day has no such order.</exception>
    public OrderStanding Order(int id) => Orders.GetValueOrDefault(id)
        ?? throw new DayException(new Message("day.noOrder", $"the day has no order with the id {id}"));

    /// <exception cref="DayException">The day has no such van.</exception>
    public VanStanding Van(int id) => Vans.GetValueOrDefault(id)
        ?? throw new DayException(new Message("day.noVan", $"the day has no van with the id {id}"));

    /// <summary>The orders that a van is to load before it leaves, in the order of their drop-offs.</summary>
    public List<OrderStanding> ToLoad(VanStanding van) =>
    [
        .. van.Open.DistinctBy(stop => stop.Order)
            .Where(first => first.Kind == StopKind.DropOff && !van.HasLeft)
            .Select(first => Orders[first.Order]),
    ];

    private static IEnumerable<int> OrdersNamedBy(Fact fact) =>
        fact.Report.Stop is { } stop ? [stop.Order] : fact.Report.Loaded ?? [];

    private bool HasLeft(int van) => _factsOfVan[van].Any(fact => fact.Kind == VanReportKind.Left);

    /// <summary>Gives an open order its van, or the reason why it has none.</summary>
    private OrderStanding Assign(OrderStanding order)
    {
        var planned = _plannedVans.TryGetValue(order.Order.LastStop(), out var id) ? id : (int?)null;
        if (!order.IsOpen || (order.Carrier ?? planned) is not { } van)
        {
            return order;
        }

        var entry = _plan.Vans[van];
        var name = entry.Van.Name;
        if (entry.IsOutOfService)
        {
            var reason = order.Carrier is null
                ? Reasons.VanOutOfService(name)
                : new Message("day.stranded", $"its goods are aboard {name}, which is out of service");
            return order with { Reason = reason };
        }

        var getsGoods = order.Carrier is not null
            || order.StopsNeeded(HasLeft(van)).All(stop => _plannedVans.GetValueOrDefault(stop) == van);
        return getsGoods
            ? order with { State = OrderState.Planned, Van = van, Reason = null }
            : order with { Reason = new Message("day.notAboard", $"{name} does not have its goods aboard") };
    }

    private VanStanding StandingOf(VanEntry entry, List<OrderStanding> aboard)
    {
        var van = entry.Van.Id;
        var hasLeft = HasLeft(van);
        bool IsOwn(OrderStanding order) => order.State == OrderState.Planned && order.Van == van;

        // A van that has not left may still come back for more. What it would fetch first of all, it simply loads.
        bool IsOpen(StopKey stop) => Orders.GetValueOrDefault(stop.Order) is { } order
            && IsOwn(order)
            && order.StopsNeeded(hasLeft: true).Contains(stop);
        bool IsLoadedAtStart(StopKey stop) => !hasLeft && stop.Kind == StopKind.Fetch && Orders[stop.Order].IsAtDepot;
        var routed = entry.Route.Where(IsOpen).SkipWhile(IsLoadedAtStart);

        // Goods that the plan had elsewhere go last.
        var unrouted = aboard.Where(IsOwn).Select(order => order.Order.LastStop());
        return new(entry, [.. _factsOfVan[van]], [.. routed.Union(unrouted)], aboard);
    }
}
