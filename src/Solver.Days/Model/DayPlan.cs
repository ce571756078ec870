using System.Collections.Immutable;
using Solver.Core.Messages;

namespace Solver.Days.Model;

/// <summary>All that dispatchers have decided about a day. What drivers report is kept apart from it.</summary>
/// <param name="Terms">What holds for the whole day.</param>
public sealed record DayPlan(DayTerms Terms)
{
    /// <summary>Whether the vans have been given their routes.</summary>
    public bool IsDispatched { get; init; }

    /// <summary>By their ids.</summary>
    public ImmutableSortedDictionary<int, OrderEntry> Orders { get; init; } =
        ImmutableSortedDictionary<int, OrderEntry>.Empty;

    /// <summary>By their ids.</summary>
    public ImmutableSortedDictionary<int, VanEntry> Vans { get; init; } =
        ImmutableSortedDictionary<int, VanEntry>.Empty;

    public DayPlan With(OrderEntry entry) => this with { Orders = Orders.SetItem(entry.Order.Id, entry) };

    public DayPlan With(VanEntry entry) => this with { Vans = Vans.SetItem(entry.Van.Id, entry) };
}

/// <summary>An order, and what has been decided about it.</summary>
/// <param name="Order">The order.</param>
public sealed record OrderEntry(Order Order)
{
    /// <summary>Whether optimising must keep it on its van, and in its turn among that van's locked orders.</summary>
    public bool IsLocked { get; init; }

    public bool IsCancelled { get; init; }

    public Handover? Handover { get; init; }

    /// <summary>The number of the event that gave it another try. Failures before that no longer count.</summary>
    public int RetriedAt { get; init; }

    /// <summary>Why it was last left without a van.</summary>
    public Message? LeftOutBecause { get; init; }

    /// <summary>The date of the day that has taken it over.</summary>
    public DateOnly? CarriedTo { get; init; }
}

/// <summary>A dispatcher's word that an order's goods have left their van, and wait for another.</summary>
/// <param name="Site">Where they wait.</param>
/// <param name="Event">The number of the event that says so. A later loading takes them from there.</param>
public sealed record Handover(Site Site, int Event);

/// <summary>A van, and what has been decided about it.</summary>
/// <param name="Van">The van.</param>
public sealed record VanEntry(Van Van)
{
    /// <summary>
    /// The stops that it was given. Reports may since have closed some, or shown that they cannot be.
    /// </summary>
    public IReadOnlyList<StopKey> Route { get; init; } = [];

    public bool IsOutOfService { get; init; }
}
