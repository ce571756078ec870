using System.Text.Json.Serialization;

namespace Solver.Api.Common.Vroom;

// These records only describe routes in the OpenAPI document. Solver.Core reads and writes the JSON itself.

/// <summary>A solution in VROOM's output format.</summary>
internal sealed record VroomSolution
{
    /// <summary>Always 0.</summary>
    public required int Code { get; init; }

    /// <summary>The sums over all routes.</summary>
    public required VroomSummary Summary { get; init; }

    /// <summary>The tasks that are left out.</summary>
    public required IReadOnlyList<VroomUnassigned> Unassigned { get; init; }

    /// <summary>One for each vehicle that serves a task.</summary>
    public required IReadOnlyList<VroomRoute> Routes { get; init; }
}

/// <summary>What steps, routes and the summary have in common.</summary>
internal record VroomTimes
{
    /// <summary>Seconds of waiting for a window to open.</summary>
    [JsonPropertyName("waiting_time")]
    public required long WaitingTime { get; init; }

    /// <summary>Seconds of setup.</summary>
    public required long Setup { get; init; }

    /// <summary>Seconds of service.</summary>
    public required long Service { get; init; }

    /// <summary>Seconds of driving. In a step, those since the start of its route.</summary>
    public required long Duration { get; init; }

    /// <summary>Metres, if the matrices have distances.</summary>
    public long? Distance { get; init; }

    /// <summary>Always empty.</summary>
    public required IReadOnlyList<object> Violations { get; init; }
}

/// <summary>What routes and the summary have in common.</summary>
internal record VroomTotals : VroomTimes
{
    /// <summary>A fleet's cost, or the seconds until a round's return.</summary>
    public required long Cost { get; init; }

    /// <summary>The sum of the priorities that are served.</summary>
    public required long Priority { get; init; }

    /// <summary>What is delivered.</summary>
    public IReadOnlyList<long>? Delivery { get; init; }

    /// <summary>The older name of the delivery.</summary>
    public IReadOnlyList<long>? Amount { get; init; }

    /// <summary>What is picked up.</summary>
    public IReadOnlyList<long>? Pickup { get; init; }
}

/// <summary>The sums over all routes.</summary>
internal sealed record VroomSummary : VroomTotals
{
    /// <summary>How many there are.</summary>
    public required int Routes { get; init; }

    /// <summary>How many tasks are left out.</summary>
    public required int Unassigned { get; init; }

    /// <summary>Of a fleet: "cost" or "return".</summary>
    public string? Objective { get; init; }

    /// <summary>Of a fleet: the earliest moment at which any vehicle may leave.</summary>
    public long? Dawn { get; init; }

    /// <summary>Of a fleet: change_cost for each task that was moved.</summary>
    [JsonPropertyName("cost_of_changes")]
    public long? CostOfChanges { get; init; }

    /// <summary>Of a fleet: the milliseconds of loading, solving and routing.</summary>
    [JsonPropertyName("computing_times")]
    public IReadOnlyDictionary<string, long>? ComputingTimes { get; init; }

    /// <summary>Of a round: no route is faster. It is 0 if no bound is known.</summary>
    public long? LowerBound { get; init; }

    /// <summary>Of a round: whether it is known to be optimal.</summary>
    public bool? Proven { get; init; }
}

/// <summary>One vehicle's route.</summary>
internal sealed record VroomRoute : VroomTotals
{
    /// <summary>The vehicle's id.</summary>
    public required long Vehicle { get; init; }

    /// <summary>From the input.</summary>
    public string? Description { get; init; }

    /// <summary>Its start, its tasks and breaks, and its end.</summary>
    public required IReadOnlyList<VroomStep> Steps { get; init; }

    /// <summary>Of a round: the latest start that still gives the same return.</summary>
    [JsonPropertyName("latest_departure")]
    public long? LatestDeparture { get; init; }

    /// <summary>Its streets as an encoded polyline, on request.</summary>
    public string? Geometry { get; init; }
}

/// <summary>One stop of a route.</summary>
internal sealed record VroomStep : VroomTimes
{
    /// <summary>"start", "job", "pickup", "delivery", "break" or "end".</summary>
    public required string Type { get; init; }

    /// <summary>That of the task or the break.</summary>
    public long? Id { get; init; }

    /// <summary>The older name of a task's id.</summary>
    public long? Job { get; init; }

    /// <summary>From the input.</summary>
    public string? Description { get; init; }

    /// <summary>The longitude and latitude.</summary>
    public IReadOnlyList<double>? Location { get; init; }

    /// <summary>The row in the matrices.</summary>
    [JsonPropertyName("location_index")]
    public int? LocationIndex { get; init; }

    /// <summary>When the vehicle arrives.</summary>
    public required long Arrival { get; init; }

    /// <summary>What is aboard afterwards.</summary>
    public IReadOnlyList<long>? Load { get; init; }
}

/// <summary>A task that is left out.</summary>
internal sealed record VroomUnassigned
{
    /// <summary>The task's.</summary>
    public required long Id { get; init; }

    /// <summary>"job", "pickup" or "delivery".</summary>
    public required string Type { get; init; }

    /// <summary>From the input.</summary>
    public string? Description { get; init; }

    /// <summary>The longitude and latitude.</summary>
    public IReadOnlyList<double>? Location { get; init; }

    /// <summary>The row in the matrices.</summary>
    [JsonPropertyName("location_index")]
    public int? LocationIndex { get; init; }

    /// <summary>Why it is left out.</summary>
    public string? Reason { get; init; }
}
