using System.Text.Json.Serialization;
using Solver.Core.Rounds;
using Solver.Core.Routing;
using Solver.Days.Model;

namespace Solver.Days.Editing;

/// <summary>One thing that a dispatcher does to a day's plan. Orders and vans are named by their ids.</summary>
[JsonPolymorphic(TypeDiscriminatorPropertyName = "kind")]
[JsonDerivedType(typeof(SetTerms), "setTerms")]
[JsonDerivedType(typeof(AddOrders), "addOrders")]
[JsonDerivedType(typeof(ChangeOrder), "changeOrder")]
[JsonDerivedType(typeof(RemoveOrder), "removeOrder")]
[JsonDerivedType(typeof(MoveOrder), "move")]
[JsonDerivedType(typeof(LockOrders), "lock")]
[JsonDerivedType(typeof(HandOver), "handOver")]
[JsonDerivedType(typeof(RetryOrder), "retry")]
[JsonDerivedType(typeof(PutVan), "putVan")]
[JsonDerivedType(typeof(RemoveVan), "removeVan")]
[JsonDerivedType(typeof(TakeVanOut), "takeOut")]
[JsonDerivedType(typeof(PutVanBack), "putBack")]
[JsonDerivedType(typeof(DispatchVans), "dispatch")]
[JsonDerivedType(typeof(UndoEdit), "undo")]
public abstract record Edit
{
    /// <summary>The places that it may bring into the day, whose legs are needed before it is judged.</summary>
    public IEnumerable<Coordinates> Places() => this switch
    {
        AddOrders added => added.Orders.SelectMany(PlacesOf),
        ChangeOrder changed => PlacesOf(changed.Order),
        PutVan put => PlacesOf(put.Van),
        _ => [],
    };

    /// <summary>Checks its values, as far as that needs no day.</summary>
    /// <exception cref="DayException">One is illegal.</exception>
    public void Check()
    {
        switch (this)
        {
            case SetTerms set:
                DayRules.Check(set.Terms);
                break;
            case AddOrders added:
                DayRules.CheckList(added.Orders, RoutingLimits.MostTasks, "orders");
                DayRules.CheckRange(added.Orders.Count, 1, RoutingLimits.MostTasks, "orders.length");
                added.Orders.ToList().ForEach(DayRules.Check);
                break;
            case ChangeOrder changed:
                DayRules.Check(changed.Order);
                break;
            case PutVan put:
                DayRules.Check(put.Van);
                break;
            case HandOver handOver:
                DayRules.CheckKnown(handOver.At, "at");
                break;
            case TakeVanOut takeOut:
                DayRules.CheckKnown(takeOut.GoodsAt, "goodsAt");
                break;
        }
    }

    internal static IEnumerable<Coordinates> PlacesOf(Order order) => order.Stops().Select(stop => stop.Location);

    internal static IEnumerable<Coordinates> PlacesOf(Van van) => [van.Start.Location, (van.End ?? van.Start).Location];
}

/// <summary>Changes the day's name, goal, speed or traffic, and before the dispatch its date or zone.</summary>
/// <param name="Terms">All of them. The profile stays as it is.</param>
public sealed record SetTerms(DayTerms Terms) : Edit;

/// <summary>Adds orders, as unplanned ones.</summary>
/// <param name="Orders">They get the next ids, in this order.</param>
public sealed record AddOrders(IReadOnlyList<Order> Orders) : Edit;

/// <summary>Replaces an order's details.</summary>
/// <param name="Order">It has the id of the order that it replaces.</param>
public sealed record ChangeOrder(Order Order) : Edit;

/// <summary>Removes an order. After the dispatch it stays on record, as cancelled.</summary>
/// <param name="Order">The order.</param>
public sealed record RemoveOrder(int Order) : Edit;

/// <summary>Moves an order to a van, or within its van. The move is made even if it breaks a rule.</summary>
/// <param name="Order">The order.</param>
/// <param name="Van">Null to leave it unplanned.</param>
/// <param name="Position">From 0, among the van's open stops without the one that moves. Null for the best.</param>
/// <param name="Stop">Which of the order's stops goes there; by default its last.</param>
public sealed record MoveOrder(int Order, int? Van, int? Position = null, StopKind? Stop = null) : Edit;

/// <summary>Locks or unlocks planned orders.</summary>
/// <param name="Orders">The orders.</param>
/// <param name="IsLocked">Whether optimising must keep them on their vans, in their order.</param>
public sealed record LockOrders(IReadOnlyList<int> Orders, bool IsLocked) : Edit;

/// <summary>Says that an order's goods have left their van, so that another can fetch them.</summary>
/// <param name="Order">The order.</param>
/// <param name="At">Where they wait.</param>
public sealed record HandOver(int Order, HandoverPlace At) : Edit;

/// <summary>Gives a failed order another try on the same day.</summary>
/// <param name="Order">The order.</param>
public sealed record RetryOrder(int Order) : Edit;

/// <summary>Adds a van, or replaces one's details.</summary>
/// <param name="Van">With the id 0, it is added.</param>
public sealed record PutVan(Van Van) : Edit;

/// <summary>Removes a van before the dispatch. Its orders become unplanned.</summary>
/// <param name="Van">The van.</param>
public sealed record RemoveVan(int Van) : Edit;

/// <summary>Takes a van out of service. What it has done stays done, and its other orders become unplanned.</summary>
/// <param name="Van">The van.</param>
/// <param name="GoodsAt">Where other vans can fetch the goods that it has aboard.</param>
public sealed record TakeVanOut(int Van, HandoverPlace GoodsAt) : Edit;

/// <summary>Puts a van back into service.</summary>
/// <param name="Van">The van.</param>
public sealed record PutVanBack(int Van) : Edit;

/// <summary>Gives the vans their routes. It cannot be undone.</summary>
public sealed record DispatchVans : Edit;

/// <summary>Undoes the last edit that has not been undone.</summary>
public sealed record UndoEdit : Edit;

/// <summary>Where a van leaves goods for another.</summary>
public enum HandoverPlace
{
    /// <summary>At its start.</summary>
    Depot,

    /// <summary>Where it last reported from.</summary>
    Van,
}
