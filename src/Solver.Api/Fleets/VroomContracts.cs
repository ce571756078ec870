using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace Solver.Api.Fleets;

// These records only describe the routes in the OpenAPI document. Solver.Core reads and writes the JSON itself.

/// <summary>A fleet in VROOM's input format. The manual's page on fleets lists the keys of its parts.</summary>
/// <param name="Vehicles">From 1 to 500.</param>
internal sealed record VroomRequest(IReadOnlyList<JsonObject> Vehicles)
{
    /// <summary>Tasks at one place each. With the shipments there may be 5,000 tasks.</summary>
    public IReadOnlyList<JsonObject>? Jobs { get; init; }

    /// <summary>Pairs of a pickup and a delivery.</summary>
    public IReadOnlyList<JsonObject>? Shipments { get; init; }

    /// <summary>The travel times, distances and costs of each profile, by its name; or else the router's.</summary>
    public IReadOnlyDictionary<string, JsonObject>? Matrices { get; init; }

    /// <summary>In place of the matrices: the seconds of travel, if all vehicles have one profile.</summary>
    public IReadOnlyList<IReadOnlyList<int>>? Matrix { get; init; }

    /// <summary>"cost", which is the default, or "return".</summary>
    public string? Objective { get; init; }

    /// <summary>How to solve it.</summary>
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

/// <summary>A solution in VROOM's output format.</summary>
/// <param name="Code">Always 0.</param>
/// <param name="Summary">The sums over all routes.</param>
/// <param name="Unassigned">The tasks that are left out, each with its reason.</param>
/// <param name="Routes">Of the vehicles that serve a task.</param>
internal sealed record VroomSolution(
    int Code, JsonObject Summary, IReadOnlyList<JsonObject> Unassigned, IReadOnlyList<JsonObject> Routes);
