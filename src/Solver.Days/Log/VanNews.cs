using System.Collections.Immutable;

namespace Solver.Days.Log;

/// <summary>What a van's driver has been told since the dispatch.</summary>
public sealed record VanNews
{
    public static VanNews None { get; } = new();

    /// <summary>The ids of all orders that were ever on its route. It may report on these, and on no other.</summary>
    public ImmutableHashSet<int> Given { get; private init; } = [];

    /// <summary>The changes that the driver has not confirmed, each with the number of its event.</summary>
    public ImmutableList<(int Event, RouteChange Change)> Unseen { get; private init; } = [];

    /// <summary>Whether its link has ever been opened.</summary>
    public bool HasLooked { get; private init; }

    /// <summary>How many facts it has reported, with those that it has taken back.</summary>
    public int Reports { get; init; }

    /// <summary>When it was last sent elsewhere. It cannot have set out for its next stop before that.</summary>
    public DateTimeOffset? RedirectedAt { get; private init; }

    public VanNews After(RouteChange change, int number, DateTimeOffset at) => this with
    {
        Given = Given.Union(change.Added),
        Unseen = Unseen.Add((number, change)),
        RedirectedAt = change.HasNewNextStop ? at : RedirectedAt,
    };

    public VanNews SeenUpTo(int version) =>
        this with { Unseen = Unseen.RemoveAll(unseen => unseen.Event <= version), HasLooked = true };
}
