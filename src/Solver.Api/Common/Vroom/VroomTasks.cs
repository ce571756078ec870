using System.Text.Json.Serialization;

namespace Solver.Api.Common.Vroom;

// These records only describe routes in the OpenAPI document. Solver.Core reads and writes the JSON itself.

/// <summary>Work at one place.</summary>
internal record VroomVisit
{
    /// <summary>No other task of its type has it.</summary>
    public required long Id { get; init; }

    /// <summary>Its longitude and latitude.</summary>
    public IReadOnlyList<double>? Location { get; init; }

    /// <summary>Its row in the matrices, from 0.</summary>
    [JsonPropertyName("location_index")]
    public int? LocationIndex { get; init; }

    /// <summary>The seconds that are spent only on coming from another place.</summary>
    public double? Setup { get; init; }

    /// <summary>The seconds that are always spent.</summary>
    public double? Service { get; init; }

    /// <summary>Replaces the setup for the vehicles of a type.</summary>
    [JsonPropertyName("setup_per_type")]
    public IReadOnlyDictionary<string, double>? SetupPerType { get; init; }

    /// <summary>Replaces the service for the vehicles of a type.</summary>
    [JsonPropertyName("service_per_type")]
    public IReadOnlyDictionary<string, double>? ServicePerType { get; init; }

    /// <summary>It begins inside one of these, each a start and an end.</summary>
    [JsonPropertyName("time_windows")]
    public IReadOnlyList<IReadOnlyList<double>>? TimeWindows { get; init; }

    /// <summary>Is copied into the solution.</summary>
    public string? Description { get; init; }

    /// <summary>For the driver.</summary>
    public string? Address { get; init; }

    /// <summary>For the driver.</summary>
    public string? Phone { get; init; }

    /// <summary>For the driver.</summary>
    public string? Note { get; init; }
}

/// <summary>A task whose goods come from the start of the route, or go to its end.</summary>
internal sealed record VroomJob : VroomVisit
{
    /// <summary>What is aboard from the start until here.</summary>
    public IReadOnlyList<long>? Delivery { get; init; }

    /// <summary>What is aboard from here until the end.</summary>
    public IReadOnlyList<long>? Pickup { get; init; }

    /// <summary>The older name of the delivery.</summary>
    public IReadOnlyList<long>? Amount { get; init; }

    /// <summary>Its vehicle must have all of these.</summary>
    public IReadOnlyList<long>? Skills { get; init; }

    /// <summary>From 0 to 100. The sum of the priorities that are served counts first.</summary>
    public int? Priority { get; init; }
}

/// <summary>Goods that one vehicle takes from one place to another.</summary>
internal sealed record VroomShipment
{
    /// <summary>Comes first.</summary>
    public required VroomVisit Pickup { get; init; }

    /// <summary>Comes later.</summary>
    public required VroomVisit Delivery { get; init; }

    /// <summary>What is aboard between them.</summary>
    public IReadOnlyList<long>? Amount { get; init; }

    /// <summary>Its vehicle must have all of these.</summary>
    public IReadOnlyList<long>? Skills { get; init; }

    /// <summary>From 0 to 100. The sum of the priorities that are served counts first.</summary>
    public int? Priority { get; init; }
}
