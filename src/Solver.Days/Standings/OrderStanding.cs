using Solver.Core.Messages;
using Solver.Days.Log;
using Solver.Days.Model;

namespace Solver.Days.Standings;

/// <summary>Every order is in exactly one of these.</summary>
public enum OrderState
{
    /// <summary>No van is to do it.</summary>
    Unplanned,

    /// <summary>It is on one van's route.</summary>
    Planned,

    /// <summary>It is delivered, or collected if it has no drop-off.</summary>
    Done,

    Failed,

    Cancelled,
}

/// <summary>How one order stands.</summary>
/// <param name="Entry">What has been decided about it.</param>
/// <param name="State">What has come of it.</param>
public sealed record OrderStanding(OrderEntry Entry, OrderState State)
{
    /// <summary>The id of the van that is to do it, has done it, or has failed at it.</summary>
    public int? Van { get; init; }

    /// <summary>The id of the van that has its goods aboard.</summary>
    public int? Carrier { get; init; }

    /// <summary>Where its goods were handed over, while they wait there.</summary>
    public Site? WaitsAt { get; init; }

    /// <summary>All reports on its stops, in the order of their arrival.</summary>
    public IReadOnlyList<Fact> Facts { get; init; } = [];

    /// <summary>The report that made it done or failed.</summary>
    public Fact? Outcome { get; init; }

    /// <summary>Why it is unplanned, where that is known.</summary>
    public Message? Reason { get; init; }

    public Order Order => Entry.Order;

    public int Id => Order.Id;

    /// <summary>Whether it may still be done on this day.</summary>
    public bool IsOpen => State is OrderState.Planned or OrderState.Unplanned && Entry.CarriedTo is null;

    /// <summary>Whether it is left for another day.</summary>
    public bool IsLeftOver => State is OrderState.Failed or OrderState.Unplanned && Entry.CarriedTo is null;

    /// <summary>Whether its goods still wait for a van to load them at its start.</summary>
    public bool IsAtDepot => Carrier is null && WaitsAt is null && Order.Pickup is null;

    /// <summary>The stops that a van must make for it, in their order.</summary>
    /// <param name="hasLeft">Whether that van has left its start, and must go back for what waits there.</param>
    public StopKey[] StopsNeeded(bool hasLeft)
    {
        StopKey[] dropOff = Order.DropOff is null ? [] : [new(Id, StopKind.DropOff)];
        if (Carrier is not null || (IsAtDepot && !hasLeft))
        {
            return dropOff;
        }

        return [new(Id, IsAtDepot || WaitsAt is not null ? StopKind.Fetch : StopKind.Pickup), .. dropOff];
    }

    /// <summary>Where one of its stops is, if a van makes it.</summary>
    public OrderStop StopOf(StopKind kind, Van van) => kind switch
    {
        StopKind.DropOff => Order.DropOff!,
        StopKind.Pickup => Order.Pickup!,
        _ => StopAt(WaitsAt ?? van.Start),
    };

    private static OrderStop StopAt(Site site) => new(site.Name, site.Location) { Address = site.Address };
}
