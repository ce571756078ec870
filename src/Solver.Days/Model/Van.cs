using Solver.Core.Rounds;

namespace Solver.Days.Model;

/// <summary>A vehicle with its driver.</summary>
/// <param name="Name">No two vans of a day share one.</param>
/// <param name="Start">Where it is loaded, and leaves from.</param>
/// <param name="Shift">Seconds from midnight. It leaves and returns within this.</param>
public sealed record Van(string Name, Site Start, TimeWindow Shift)
{
    /// <summary>Names it within its day. With 0, the server gives it one.</summary>
    public int Id { get; init; }

    /// <summary>Where it returns to; null for its start.</summary>
    public Site? End { get; init; }

    /// <summary>Whether its day ends at its last stop, without a way back.</summary>
    public bool EndsAtLastStop { get; init; }

    public Capacity Capacity { get; init; } = new();

    public VanBreak? Break { get; init; }

    public IReadOnlyList<string> Skills { get; init; } = [];

    public Prices Prices { get; init; } = new();

    /// <summary>The most pickups and drop-offs that it makes.</summary>
    public int? MostStops { get; init; }

    /// <summary>The driver's.</summary>
    public string? Phone { get; init; }

    /// <summary>Where it returns to; null if it ends at its last stop.</summary>
    public Site? Home() => EndsAtLastStop ? null : End ?? Start;

    public bool HasSkillsFor(Order order) => order.Skills.All(skill => Skills.Contains(skill, Names.Comparer));
}

/// <summary>A driver's rest.</summary>
/// <param name="Seconds">How long it lasts.</param>
/// <param name="Window">Seconds from midnight. It must begin inside this.</param>
public sealed record VanBreak(int Seconds, TimeWindow Window);

/// <summary>What a van costs, in any one currency. If no van has a price, its time stands for its cost.</summary>
/// <param name="Fixed">For leaving at all.</param>
/// <param name="PerHour">For each hour from its leaving to its return.</param>
/// <param name="PerKm">For each kilometre.</param>
public sealed record Prices(decimal Fixed = 0, decimal PerHour = 0, decimal PerKm = 0)
{
    public static Prices None { get; } = new();

    public decimal Of(long seconds, long metres) =>
        Math.Round(Fixed + (PerHour * seconds / 3600) + (PerKm * metres / 1000), 2);
}
