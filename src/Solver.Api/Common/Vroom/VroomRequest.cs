using System.Text.Json.Serialization;

namespace Solver.Api.Common.Vroom;

// These records only describe routes in the OpenAPI document. Solver.Core reads and writes the JSON itself.

/// <summary>A round or a fleet in VROOM's input format. All times are seconds.</summary>
internal sealed record VroomRequest
{
    /// <summary>From 1 to 500.</summary>
    public required IReadOnlyList<VroomVehicle> Vehicles { get; init; }

    /// <summary>Tasks at one place each. With the shipments there may be 5,000 tasks.</summary>
    public IReadOnlyList<VroomJob>? Jobs { get; init; }

    /// <summary>Pairs of a pickup and a delivery.</summary>
    public IReadOnlyList<VroomShipment>? Shipments { get; init; }

    /// <summary>The travel times of each profile, by its name. Without them, the server's router is asked.</summary>
    public IReadOnlyDictionary<string, VroomProfile>? Matrices { get; init; }

    /// <summary>In place of the matrices: the seconds of travel, if all vehicles have one profile.</summary>
    public IReadOnlyList<IReadOnlyList<double?>>? Matrix { get; init; }

    /// <summary>"cost" or "return".</summary>
    public string? Objective { get; init; }

    /// <summary>The price of moving a task out of its vehicle's steps to another vehicle.</summary>
    [JsonPropertyName("change_cost")]
    public long? ChangeCost { get; init; }

    /// <summary>How to solve it. Only the routes for VROOM's clients read them.</summary>
    public VroomOptions? Options { get; init; }
}

/// <summary>The options of a request. Threads (t) and exploration (x) are the service's own choice.</summary>
internal sealed record VroomOptions
{
    /// <summary>The seconds from the start of the request to the end of the search.</summary>
    [JsonPropertyName("l")]
    public double? TimeLimit { get; init; }

    /// <summary>Asks for the routes' geometry. The answer has it if the server has a router.</summary>
    [JsonPropertyName("g")]
    public bool? Geometry { get; init; }

    /// <summary>Asks for plan mode, which is refused.</summary>
    [JsonPropertyName("c")]
    public bool? PlanMode { get; init; }
}

/// <summary>Matrices with a row and a column for each place. An entry of null means that there is no way.</summary>
internal sealed record VroomProfile
{
    /// <summary>Seconds.</summary>
    public IReadOnlyList<IReadOnlyList<double?>>? Durations { get; init; }

    /// <summary>In place of the durations: one matrix for each part of the day.</summary>
    public IReadOnlyList<VroomPeriod>? Periods { get; init; }

    /// <summary>Beside the durations: one factor for each part of the day.</summary>
    public IReadOnlyList<VroomTraffic>? Traffic { get; init; }

    /// <summary>Metres.</summary>
    public IReadOnlyList<IReadOnlyList<double?>>? Distances { get; init; }

    /// <summary>The price of each leg.</summary>
    public IReadOnlyList<IReadOnlyList<double?>>? Costs { get; init; }
}

/// <summary>The travel times from one moment until the next period begins.</summary>
internal sealed record VroomPeriod
{
    /// <summary>That moment.</summary>
    public required double From { get; init; }

    /// <summary>Seconds.</summary>
    public required IReadOnlyList<IReadOnlyList<double?>> Durations { get; init; }
}

/// <summary>The traffic from one moment until the next entry begins.</summary>
internal sealed record VroomTraffic
{
    /// <summary>That moment.</summary>
    public required double From { get; init; }

    /// <summary>The durations are divided by it.</summary>
    [JsonPropertyName("speed_factor")]
    public required double SpeedFactor { get; init; }
}
