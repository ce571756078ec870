using Solver.Core.Formats;
using Solver.Core.Messages;

namespace Solver.Core.Routing.Json;

/// <summary>One mention of a place in a file: a task's location, or a vehicle's start or end.</summary>
public sealed class NamedPlace
{
    private NamedPlace(JsonPart owner, string key, string? profile)
    {
        Owner = owner;
        Key = key;
        Profile = profile;
    }

    /// <summary>Which of <see cref="MissingMatrices.Places"/> it is.</summary>
    public int Index { get; internal set; }

    /// <summary>That of its vehicle; null for a task.</summary>
    public string? Profile { get; }

    /// <summary>Such as <c>jobs[3].location</c>.</summary>
    public string Path => $"{Owner.Path}.{Key}";

    internal JsonPart Owner { get; }

    /// <summary>The key of its coordinates.</summary>
    internal string Key { get; }

    internal string IndexKey => $"{Key}_index";

    /// <summary>An error with its line and its path.</summary>
    public BadFileException Error(Message cause) => Owner.Required(Key).Error(cause);

    /// <summary>Wherever a file may name a place, whether or not it does.</summary>
    internal static IEnumerable<NamedPlace> AllIn(JsonPart root)
    {
        var termini =
            from vehicle in root.Required("vehicles").Items
            from key in (string[])["start", "end"]
            select new NamedPlace(vehicle, key, vehicle.ProfileName());
        var ofShipments = (root["shipments"]?.Items ?? [])
            .SelectMany(shipment => new[] { shipment.Required("pickup"), shipment.Required("delivery") });
        var tasks = (root["jobs"]?.Items ?? []).Concat(ofShipments);
        return termini.Concat(tasks.Select(task => new NamedPlace(task, "location", profile: null)));
    }
}
