using System.Text.Json;
using System.Text.Json.Serialization;
using Solver.Core.Messages;
using Solver.Days.Model;

namespace Solver.Days.Log;

/// <summary>
/// One entry of a day's log. It holds what happened and not what was asked for, so that a later release with other
/// rules reads the same day from it. Its JSON is a stored format.
/// </summary>
[JsonPolymorphic(TypeDiscriminatorPropertyName = "event")]
[JsonDerivedType(typeof(PlanChanged), "planChanged")]
[JsonDerivedType(typeof(Reported), "reported")]
[JsonDerivedType(typeof(OptimisingBegan), "optimisingBegan")]
[JsonDerivedType(typeof(OptimisingFailed), "optimisingFailed")]
public abstract record DayEvent
{
    private static readonly JsonSerializerOptions Stored = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) },
    };

    /// <summary>Lets its sender repeat it without harm.</summary>
    public required Guid Id { get; init; }

    /// <summary>When the server took it.</summary>
    public required DateTimeOffset At { get; init; }

    /// <summary>What it changed for drivers who did not report it themselves.</summary>
    public IReadOnlyList<RouteChange> RouteChanges { get; init; } = [];

    public static DayEvent Parse(string json) => JsonSerializer.Deserialize<DayEvent>(json, Stored)!;

    public string ToJson() => JsonSerializer.Serialize(this, Stored);
}

/// <summary>A dispatcher's edit, or the result of optimising.</summary>
/// <param name="Summary">What it was, for people.</param>
/// <param name="Diff">What it changed.</param>
/// <param name="Undoing">What it means for undoing.</param>
public sealed record PlanChanged(Message Summary, PlanDiff Diff, Undoing Undoing) : DayEvent
{
    /// <summary>The times of the stops that a van is first given with this.</summary>
    public IReadOnlyList<PlannedTime> PlannedTimes { get; init; } = [];

    /// <summary>Those of the vans that are first given any stop with this.</summary>
    public IReadOnlyList<PlannedTrip> PlannedTrips { get; init; } = [];
}

public enum Undoing
{
    /// <summary>It can be undone.</summary>
    Possible,

    /// <summary>It undoes the last change that can be.</summary>
    UndoesLast,

    /// <summary>Neither it nor any change before it can be undone.</summary>
    Barred,
}

/// <summary>A driver's report.</summary>
/// <param name="Van">The van's id.</param>
/// <param name="Report">It has its time, and if the van has left, what was loaded.</param>
/// <param name="Site">Where the van then was, if the report tells.</param>
public sealed record Reported(int Van, VanReport Report, Site? Site) : DayEvent;

/// <summary>Workers have begun to search for a better plan. The next change of the plan is their result.</summary>
/// <param name="Job">Their job.</param>
/// <param name="Until">Its deadline.</param>
public sealed record OptimisingBegan(Guid Job, DateTimeOffset Until) : DayEvent;

/// <summary>The workers' search has ended without a plan.</summary>
/// <param name="Why">The cause.</param>
public sealed record OptimisingFailed(Message Why) : DayEvent;

/// <summary>When a stop's service was to begin, as a van was first given it.</summary>
/// <param name="Stop">The stop.</param>
/// <param name="Begins">Seconds from midnight.</param>
public sealed record PlannedTime(StopKey Stop, int Begins);

/// <summary>A van's day, as it was first given one.</summary>
/// <param name="Van">The van's id.</param>
/// <param name="Leaves">Seconds from midnight.</param>
/// <param name="Returns">Likewise.</param>
/// <param name="Metres">The whole way.</param>
public sealed record PlannedTrip(int Van, int Leaves, int Returns, long Metres);

/// <summary>What one event has changed for one driver. All lists hold the ids of orders.</summary>
/// <param name="Van">The van's id.</param>
/// <param name="Added">New on the route.</param>
/// <param name="Removed">No longer on it.</param>
/// <param name="Edited">Still on it, with other details.</param>
/// <param name="IsReordered">Whether the stops that stay come in another order.</param>
/// <param name="HasNewNextStop">Whether the van is now to drive elsewhere.</param>
public sealed record RouteChange(
    int Van,
    IReadOnlyList<int> Added,
    IReadOnlyList<int> Removed,
    IReadOnlyList<int> Edited,
    bool IsReordered,
    bool HasNewNextStop);
