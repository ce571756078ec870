using Solver.Core.Rounds;

namespace Solver.Days.Model;

/// <summary>
/// Goods to move. With only a drop-off they are loaded where the van starts, and with only a pickup they are brought to
/// where it ends. With both, one van takes them from the one to the other.
/// </summary>
/// <param name="Number">What the depot and the customer call it. No two orders of a day share one.</param>
public sealed record Order(string Number)
{
    /// <summary>Names it within its day. The server gives it.</summary>
    public int Id { get; init; }

    public OrderStop? Pickup { get; init; }

    public OrderStop? DropOff { get; init; }

    public Load Load { get; init; }

    /// <summary>Its van must have all of these. Upper and lower case are the same.</summary>
    public IReadOnlyList<string> Skills { get; init; } = [];

    /// <summary>From 0 to 100. If not all orders fit, those with the greatest sum of priorities are planned.</summary>
    public int Priority { get; init; }

    /// <summary>The id of the only van that may take it, if there is such a van.</summary>
    public int? PinnedTo { get; init; }

    /// <summary>The stop that completes it.</summary>
    public StopKey LastStop() => new(Id, DropOff is null ? StopKind.Pickup : StopKind.DropOff);

    /// <summary>Its pickup and its drop-off, as far as it has them.</summary>
    public IEnumerable<OrderStop> Stops() => new[] { Pickup, DropOff }.OfType<OrderStop>();
}

/// <summary>A call at a customer's door.</summary>
/// <param name="Name">Whose door it is.</param>
/// <param name="Location">Where it is.</param>
public sealed record OrderStop(string Name, Coordinates Location)
{
    public string? Address { get; init; }

    public string? Phone { get; init; }

    public string? Note { get; init; }

    /// <summary>The seconds that are spent there.</summary>
    public int Service { get; init; }

    /// <summary>Seconds from midnight. The service must begin inside one of these; with none, at any time.</summary>
    public IReadOnlyList<TimeWindow> Windows { get; init; } = [];

    public Site ToSite() => new(Name, Location) { Address = Address };
}
