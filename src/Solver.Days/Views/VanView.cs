using Solver.Days.Model;
using Solver.Days.Standings;
using Solver.Days.Timing;

namespace Solver.Days.Views;

/// <summary>
/// All that a van's link shows: its own stops, and nothing of any other van's. Times are seconds from midnight.
/// </summary>
/// <param name="Day">The day's name.</param>
/// <param name="Date">Its date.</param>
/// <param name="Version">The day's, which a report of having seen the changes names.</param>
/// <param name="IsDispatched">Until it is, the van has no stops.</param>
/// <param name="Van">The van's name.</param>
/// <param name="State">How far it has come.</param>
/// <param name="Start">Where it is loaded.</param>
/// <param name="End">Where it returns to; null if it ends at its last stop.</param>
public sealed record VanView(
    string Day, DateOnly Date, int Version, bool IsDispatched, string Van, VanState State, Site Start, Site? End)
{
    /// <summary>
    /// The same for all links that the van ever has, so that a phone's unsent reports outlive a revoked one.
    /// </summary>
    public required string Key { get; init; }

    /// <summary>
    /// When the day's clock showed 0:00, by its present offset from UTC. A phone tells its time from that.
    /// </summary>
    public required DateTimeOffset Midnight { get; init; }

    /// <summary>When it leaves, or has.</summary>
    public int? Leaves { get; init; }

    /// <summary>When it is at its end, or was.</summary>
    public int? Returns { get; init; }

    /// <summary>The driver's break, if it is still to come.</summary>
    public TimedBreak? Break { get; init; }

    /// <summary>The stops that it has reported.</summary>
    public IReadOnlyList<MadeStop> Made { get; init; } = [];

    /// <summary>The stops that it is still to make, in their order.</summary>
    public IReadOnlyList<OpenStop> Open { get; init; } = [];

    /// <summary>The orders of all those stops.</summary>
    public IReadOnlyList<VanOrder> Orders { get; init; } = [];

    /// <summary>The ids of those that it is to load before it leaves.</summary>
    public IReadOnlyList<int> ToLoad { get; init; } = [];

    /// <summary>Whether its phone has yet to say that it has seen a route at all.</summary>
    public bool IsNew { get; init; }

    /// <summary>What has changed since the driver last confirmed; null if nothing has.</summary>
    public Changes? Changes { get; init; }

    public static VanView Of(Guid dayId, Outlook day, int id)
    {
        var standing = day.Standing.Vans[id];
        var terms = day.Plan.Terms;
        var van = standing.Van;
        var wholeSeconds = DateTimeOffset.FromUnixTimeSeconds(day.At.ToUnixTimeSeconds());
        var bare = new VanView(
            terms.Name, terms.Date, day.State.Version, day.Plan.IsDispatched, van.Name, default, van.Start, van.Home())
        {
            Key = $"{dayId:N}-{id}",
            Midnight = wholeSeconds.AddSeconds(-day.Clock.SecondsAt(day.At)),
        };
        if (!day.Plan.IsDispatched)
        {
            return bare;
        }

        var onBoard = BoardVan.Of(day, standing);
        var stops = onBoard.Made.Select(stop => stop.Key).Concat(standing.Open).ToLookup(stop => stop.Order);
        return bare with
        {
            State = onBoard.State,
            Leaves = onBoard.Trip.Leaves,
            Returns = onBoard.Trip.Returns,
            Break = onBoard.Trip.Break,
            Made = onBoard.Made,
            Open = onBoard.Open,
            Orders = [.. stops.Select(own => VanOrder.Of(day.Plan.Orders[own.Key].Order, [.. own]))],
            ToLoad = onBoard.ToLoad,
            IsNew = onBoard.Awareness == Awareness.NotOpened,
            Changes = onBoard.Awareness == Awareness.ChangeUnseen ? Changes.Of(day, standing) : null,
        };
    }
}

/// <summary>What a driver needs of an order.</summary>
/// <param name="Id">Names it in stops.</param>
/// <param name="Number">What the depot and the customer call it.</param>
/// <param name="Load">Its goods.</param>
/// <param name="Pickup">Null unless this van makes that stop.</param>
/// <param name="DropOff">Likewise.</param>
public sealed record VanOrder(int Id, string Number, Load Load, OrderStop? Pickup, OrderStop? DropOff)
{
    internal static VanOrder Of(Order order, List<StopKey> own) => new(
        order.Id,
        order.Number,
        order.Load,
        own.Exists(stop => stop.Kind == StopKind.Pickup) ? order.Pickup : null,
        own.Exists(stop => stop.Kind == StopKind.DropOff) ? order.DropOff : null);
}

/// <summary>What has changed for a driver. The lists hold the numbers of orders.</summary>
/// <param name="Added">New on the route.</param>
/// <param name="Removed">No longer on it.</param>
/// <param name="Edited">Still on it, with other details.</param>
/// <param name="IsReordered">Whether the stops come in another order.</param>
/// <param name="HasNewNextStop">Whether the van is now to drive elsewhere.</param>
public sealed record Changes(
    IReadOnlyList<string> Added,
    IReadOnlyList<string> Removed,
    IReadOnlyList<string> Edited,
    bool IsReordered,
    bool HasNewNextStop)
{
    /// <summary>A change that a later one has reversed is left out.</summary>
    internal static Changes Of(Outlook day, VanStanding van)
    {
        var changes = day.State.NewsOf(van.Id).Unseen.ConvertAll(unseen => unseen.Change);
        var open = van.Open.Select(stop => stop.Order).ToHashSet();
        List<string> NumbersOf(IEnumerable<int> orders) =>
            [.. orders.Distinct().Select(order => day.Plan.Orders[order].Order.Number)];
        bool IsGone(int order) => !open.Contains(order) && day.Standing.Orders[order].Van != van.Id;
        return new(
            NumbersOf(changes.SelectMany(change => change.Added).Where(open.Contains)),
            NumbersOf(changes.SelectMany(change => change.Removed).Where(IsGone)),
            NumbersOf(changes.SelectMany(change => change.Edited).Where(open.Contains)),
            changes.Exists(change => change.IsReordered),
            changes.Exists(change => change.HasNewNextStop));
    }
}
