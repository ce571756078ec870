using System.Text.Json.Serialization;

namespace Solver.Api.Common.Vroom;

// These records only describe routes in the OpenAPI document. Solver.Core reads and writes the JSON itself.

/// <summary>A vehicle and its shift.</summary>
internal sealed record VroomVehicle
{
    /// <summary>No other vehicle has it.</summary>
    public required long Id { get; init; }

    /// <summary>Its entry in the matrices; "car" by default.</summary>
    public string? Profile { get; init; }

    /// <summary>The longitude and latitude of its first place.</summary>
    public IReadOnlyList<double>? Start { get; init; }

    /// <summary>That place's row in the matrices, from 0.</summary>
    [JsonPropertyName("start_index")]
    public int? StartIndex { get; init; }

    /// <summary>The longitude and latitude of its last place.</summary>
    public IReadOnlyList<double>? End { get; init; }

    /// <summary>That place's row in the matrices, from 0.</summary>
    [JsonPropertyName("end_index")]
    public int? EndIndex { get; init; }

    /// <summary>The start and the end of its shift.</summary>
    [JsonPropertyName("time_window")]
    public IReadOnlyList<double>? TimeWindow { get; init; }

    /// <summary>The most that it carries at once, in each dimension.</summary>
    public IReadOnlyList<long>? Capacity { get; init; }

    /// <summary>It serves only tasks whose skills are all among these.</summary>
    public IReadOnlyList<long>? Skills { get; init; }

    /// <summary>Chooses among a task's setup_per_type and service_per_type.</summary>
    public string? Type { get; init; }

    /// <summary>Its travel times are divided by it.</summary>
    [JsonPropertyName("speed_factor")]
    public double? SpeedFactor { get; init; }

    /// <summary>What its route costs.</summary>
    public VroomCosts? Costs { get; init; }

    /// <summary>The most tasks on its route.</summary>
    [JsonPropertyName("max_tasks")]
    public long? MaxTasks { get; init; }

    /// <summary>The most seconds of driving.</summary>
    [JsonPropertyName("max_travel_time")]
    public double? MaxTravelTime { get; init; }

    /// <summary>The most metres.</summary>
    [JsonPropertyName("max_distance")]
    public double? MaxDistance { get; init; }

    /// <summary>The most seconds from its departure to its return.</summary>
    [JsonPropertyName("max_duration")]
    public double? MaxDuration { get; init; }

    /// <summary>Each is taken once.</summary>
    public IReadOnlyList<VroomBreak>? Breaks { get; init; }

    /// <summary>The route that the search starts from.</summary>
    public IReadOnlyList<VroomGivenStep>? Steps { get; init; }

    /// <summary>Is copied into the solution.</summary>
    public string? Description { get; init; }

    /// <summary>For the driver.</summary>
    public string? Address { get; init; }

    /// <summary>For the driver.</summary>
    public string? Phone { get; init; }

    /// <summary>For the driver.</summary>
    public string? Note { get; init; }
}

/// <summary>A vehicle's prices.</summary>
internal sealed record VroomCosts
{
    /// <summary>For using it at all.</summary>
    public long? Fixed { get; init; }

    /// <summary>For driving; 3600 by default.</summary>
    [JsonPropertyName("per_hour")]
    public long? PerHour { get; init; }

    /// <summary>For distance.</summary>
    [JsonPropertyName("per_km")]
    public long? PerKm { get; init; }

    /// <summary>For setup, service and breaks.</summary>
    [JsonPropertyName("per_task_hour")]
    public long? PerTaskHour { get; init; }

    /// <summary>For waiting.</summary>
    [JsonPropertyName("per_wait_hour")]
    public long? PerWaitHour { get; init; }
}

/// <summary>A driver's break.</summary>
internal sealed record VroomBreak
{
    /// <summary>No other break of the vehicle has it.</summary>
    public required long Id { get; init; }

    /// <summary>How long it lasts.</summary>
    public double? Service { get; init; }

    /// <summary>It begins inside one of these.</summary>
    [JsonPropertyName("time_windows")]
    public IReadOnlyList<IReadOnlyList<double>>? TimeWindows { get; init; }

    /// <summary>The most that may be aboard during it.</summary>
    [JsonPropertyName("max_load")]
    public IReadOnlyList<long>? MaxLoad { get; init; }

    /// <summary>Is copied into the solution.</summary>
    public string? Description { get; init; }
}

/// <summary>A step of the route that the search starts from.</summary>
internal sealed record VroomGivenStep
{
    /// <summary>Only "job", "pickup" and "delivery" count.</summary>
    public required string Type { get; init; }

    /// <summary>The task's.</summary>
    public long? Id { get; init; }

    /// <summary>Whether the task must stay with this vehicle, in this order.</summary>
    public bool? Locked { get; init; }
}
